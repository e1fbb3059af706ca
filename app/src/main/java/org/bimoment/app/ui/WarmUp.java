package org.bimoment.app.ui;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.scene.control.skin.ListViewSkin;
import javafx.scene.control.skin.ProgressBarSkin;
import javafx.scene.control.skin.SliderSkin;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.control.skin.TooltipSkin;
import org.bimoment.app.table.Glossary;
import org.bimoment.app.table.SectionTable;
import org.bimoment.app.ui.classroom.ClassroomWorkspace;
import org.bimoment.app.ui.design.DesignWorkspace;
import org.bimoment.app.ui.lab.LabWorkspace;
import org.bimoment.app.ui.section.SectionWorkspace;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.model.Section;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.section.catalogue.Grade;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;

/** Loads the tables and classes that the other workspaces need, so that the UI thread does not wait for them later. */
final class WarmUp {
    /** The first screen has the processors to itself for this long. */
    private static final long DELAY_SECONDS = 2;

    private WarmUp() {}

    static void soon() {
        CompletableFuture.delayedExecutor(DELAY_SECONDS, TimeUnit.SECONDS, Workers.threadPerRun())
                .execute(WarmUp::load);
    }

    private static void load() {
        Section shape = Catalogue.standard().shapes().get(0);
        SectionTable.all(SectionProperties.of("", shape, UnitSystem.KIP_IN), DisplayUnits.of(UnitSystem.KIP_IN), false);
        Grade.named("");
        Glossary.explain("");
        Set<Class<?>> loaded = new HashSet<>();
        Stream.of(
                        SectionWorkspace.class,
                        DesignWorkspace.class,
                        LabWorkspace.class,
                        ClassroomWorkspace.class,
                        ListViewSkin.class,
                        ProgressBarSkin.class,
                        SliderSkin.class,
                        TextAreaSkin.class,
                        TooltipSkin.class)
                .forEach(type -> load(type, loaded));
    }

    /** Looking at a class's fields and nested classes loads them, and runs none of their code. */
    private static void load(Class<?> type, Set<Class<?>> loaded) {
        if ((type.getName().startsWith("org.bimoment.") || type.getName().contains(".scene.control."))
                && loaded.add(type)) {
            Stream.concat(
                            Arrays.stream(type.getNestMembers()),
                            Arrays.stream(type.getDeclaredFields()).<Class<?>>map(Field::getType))
                    .forEach(used -> load(used, loaded));
        }
    }
}
