package org.bimoment.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.model.SpandrelInput.CAVITY;
import static org.bimoment.core.model.SpandrelInput.FLOOR_WIDTH;
import static org.bimoment.core.model.SpandrelInput.OUTER_HEIGHT;
import static org.bimoment.core.model.SpandrelInput.OUTER_WEIGHT;
import static org.bimoment.core.model.SpandrelInput.OVERHANG;
import static org.bimoment.core.model.SpandrelInput.ROOF_WIDTH;
import static org.bimoment.core.model.SpandrelInput.WELD_LENGTH;
import static org.bimoment.core.model.SpandrelInput.WIND_HEIGHT;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.design.internal.Reviewer;
import org.bimoment.core.design.internal.loading.LimitState;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.SpandrelDescription.Ends;
import org.bimoment.core.model.SpandrelDescription.Option;
import org.bimoment.core.model.SpandrelDescription.Shelf;
import org.bimoment.core.model.SpandrelInput;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.units.UnitSystem;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescribedSpandrelTest {
    private static final double INCH = 0.0254;
    private static final double POUND = 4.4482216152605;
    private static final double PSI = POUND / INCH / INCH;
    private static final Project US = edited(Specimens.read("spandrel-us"), each -> each.withBeam(shape("W18X35")));
    private static final Project UK =
            edited(Specimens.read("lintel-uk"), each -> each.withBeam(shape("UC 203x203x46")));

    private static Section shape(String name) {
        return Catalogue.standard().find(name).orElseThrow();
    }

    private static Project edited(Project project, UnaryOperator<SpandrelDescription> change) {
        return DescribedSpandrel.project(project, change.apply(project.design().spandrel()));
    }

    private static double step(Review review, String key, String symbol) {
        return review.check(key).orElseThrow().steps().stream()
                .filter(step -> step.symbol().equals(symbol))
                .reduce((first, last) -> last)
                .orElseThrow()
                .value();
    }

    private static Load.LineForce load(Project project, String loadCase, String name) {
        return (Load.LineForce) project.loads(loadCase).stream()
                .map(FactoredLoad::load)
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertClose(double found, double expected) {
        assertThat(found).isCloseTo(expected, withinPercentage(0.1));
    }

    /** Brick of 40 psf × 10 ft stands 5 + 3.625/2 in from the web, and 3.8125 in beyond the tip of a 6 in flange. */
    @Test
    void theUsSpandrelHasItsHandCalculation() {
        Load.LineForce wall = load(US, "Steel and outer leaf", "Outer leaf");
        assertClose(wall.spread().value(), 400 / 12.0 * POUND / INCH);
        assertClose(((Point) wall.at()).y(), 6.8125 * INCH);
        assertClose(load(US, "Floor and inner leaf", "Floor").spread().value(), 300 / 12.0 * POUND / INCH);
        assertClose(load(US, "Live", "Floor").spread().value(), 250 / 12.0 * POUND / INCH);
        assertClose(load(US, "Wind outward", "Wind outward").spread().value(), 150 / 12.0 * POUND / INCH);
        Review review = Review.of(US);
        // 1.4 × 33.33 lb/in × 3.8125 in = 177.9 lb·in/in, on a plate 3/8 in thick.
        assertClose(step(review, "shelfBending", "σ"), 7591 * PSI);
        // A 3/16 in E70 fillet has the usual 1.392 kip/in for each sixteenth.
        assertClose(step(review, "shelfWeld", "fR"), 3 * 1392 * POUND / INCH);
        // With 1.2 D, w = 40 lb/in, and the couple is (152.5 + 15) / 0.425 = 394.1 lb/in beside 20 lb/in of shear.
        assertClose(step(review, "shelfWeld", "fn"), 394.6 * POUND / INCH);
        // The cantilever drops w a² (3c − a) / 6EI = 0.007325 in, and its 1 in leg turns it by a further 0.005111 in.
        assertClose(step(review, "toeMovement", "δshelf"), 0.012436 * INCH);
    }

    /** Brick of 2.05 kPa × 2.4 m stands 50 + 100 + 51.25 mm from the web, and 99.45 mm beyond the tip of the flange. */
    @Test
    void theUkLintelHasItsHandCalculation() {
        assertClose(UK.length(), 4.2);
        assertClose(load(UK, "Steel and outer leaf", "Outer leaf").spread().value(), 4920);
        assertClose(((Point) load(UK, "Steel and outer leaf", "Outer leaf").at()).y(), 0.20125);
        assertClose(load(UK, "Floor and inner leaf", "Inner leaf").spread().value(), 3840);
        assertClose(load(UK, "Roof live", "Roof").spread().value(), 1800);
        Review review = Review.of(UK);
        // 1.35 × 4.92 N/mm × 99.45 mm = 660.5 N·mm/mm, on a 10 mm plate.
        assertClose(step(review, "shelfBending", "σ"), 39.63e6);
        // 410 / (√3 × 0.85 × 1.25) = 222.8 MPa on a throat of 4.243 mm, and 6.642 + 660.5 / 203.6 N/mm across the weld.
        assertClose(step(review, "shelfWeld", "fR"), 945.2e3);
        assertClose(step(review, "shelfWeld", "fn"), 9.886e3);
        assertThat(step(review, "toeMovement", "δ"))
                .isCloseTo(
                        Stream.of("δsag", "δtwist", "δshelf")
                                .mapToDouble(part -> step(review, "toeMovement", part))
                                .sum(),
                        withinPercentage(1e-9));
    }

    /** With the plate's toe 12 mm past the flange the section is symmetric, and a load on the web gives the weld V Q / I. */
    @Test
    void aCentredPlateTakesJourawskisShearFlow() {
        Project project = edited(
                UK,
                each -> each.with(Ends.END_PLATE)
                        .with(OUTER_WEIGHT, 0)
                        .with(OVERHANG, 0.2)
                        .with(FLOOR_WIDTH, 0)
                        .with(ROOF_WIDTH, 0));
        double plate = 227.6 * 10;
        double arm = 106.6 * 5873 / (5873 + plate);
        double inertia = 4568e4 + 106.6 * arm * plate + plate * 100 / 12;
        double shear = 1.35 * (3.84 + 77e-6 * (5873 + plate)) * 4000 / 2;
        assertThat(step(Review.of(project), "shelfWeld", "q"))
                .isCloseTo(1000 * shear * plate * arm / inertia, withinPercentage(1));
    }

    /** The outer leaf alone is 4.92 kN/m at 201.25 mm, the beam 0.452 at 0 and the plate 0.2705 at 61.85, on a seat centred there too. */
    @Test
    void aSeatTipsByTheStaticsOfTheConstructionStage() {
        double eccentricity = (4.92 * 201.25 + 0.2705 * 61.85) / (4.92 + 0.452 + 0.2705) - 61.85;
        assertThat(step(Review.of(UK), "seat", "e")).isCloseTo(eccentricity / 1000, withinPercentage(1));
        Project narrow = edited(
                UK,
                each -> each.with(Option.PLATE_BEARS, false)
                        .with(FLOOR_WIDTH, 0)
                        .with(ROOF_WIDTH, 0));
        assertThat(Review.of(narrow).check("seat").orElseThrow().status()).isEqualTo(Check.Status.FAIL);
        assertThat(Review.of(narrow.withDesign(narrow.design().withCriterion(Criterion.HOLDING_DOWN, 30e3)))
                        .check("seat")
                        .orElseThrow()
                        .status())
                .isEqualTo(Check.Status.PASS);
    }

    @Test
    void anArchCarriesATriangleButFreshMasonryDoesNot() {
        Project arched = edited(UK, each -> each.with(Option.ARCHING, true));
        ToDoubleFunction<String> reaction = name -> Analysis.onDemand(arched)
                .rigid()
                .result(name)
                .reactions()
                .get(0)
                .values()
                .get(Freedom.VERTICAL);
        assertClose(
                reaction.applyAsDouble("Steel and fresh outer leaf") - reaction.applyAsDouble("Steel and outer leaf"),
                2050 * (2.4 - 2.1 / 2) * 2.1);
        assertThat(arched.design().stages().get(0).cases()).containsExactly("Steel and fresh outer leaf");
        assertThat(edited(arched, each -> each.with(OUTER_HEIGHT, 2.2)).loadingNames())
                .doesNotContain("Steel and fresh outer leaf");
    }

    @Test
    void aFlangeInTheOuterLeafFailsWithItsReason() {
        assertThat(Review.of(edited(UK, each -> each.with(CAVITY, 0.04)))
                        .check("geometry")
                        .orElseThrow()
                        .working())
                .contains("11.80 mm into the outer leaf");
    }

    @ParameterizedTest
    @EnumSource(Shelf.class)
    void everyShelfGetsAVerdictAndIsSavedAsItsDescription(Shelf shelf) {
        Project project = DescribedSpandrel.withShelf(
                edited(US, each -> each.with(WIND_HEIGHT, 0).with(SpandrelInput.LENGTH, 2.4)), shelf);
        assertThat(Review.of(project).checks())
                .noneMatch(check -> check.status() == Check.Status.NOT_CHECKED)
                .anyMatch(check -> check.key().equals("toeMovement"));
        assertThat(ProjectFile.text(project)).doesNotContain("segments");
        assertThat(ProjectFile.parse(ProjectFile.text(project))).isEqualTo(project);
    }

    @Test
    void anEditedMemberIsSavedWholeBesideItsDescription() {
        Project detached = UK.withStiffeners(List.of(new Stiffener(1)));
        assertThat(Review.of(detached).cautions()).anyMatch(caution -> caution.contains("its shelf, its welds"));
        assertThat(DescribedSpandrel.of(detached)).isEmpty();
        assertThat(ProjectFile.parse(ProjectFile.text(detached))).isEqualTo(detached);
        assertThat(DescribedSpandrel.of(Combinations.underCode(US, Code.EN1993).withUnits(UnitSystem.N_MM)))
                .isPresent();
    }

    @Test
    void aDescriptionAtFaultIsKeptAndNamesTheInput() {
        Project project = edited(UK, each -> each.with(WELD_LENGTH, 0.5));
        assertThat(ProjectFile.parse(ProjectFile.text(project))).isEqualTo(project);
        assertThatThrownBy(() -> Review.of(project)).hasMessageContaining("spandrel.weldLength");
        assertThatThrownBy(() -> Review.of(edited(UK, each -> each.with(SpandrelInput.LENGTH, 3600))))
                .hasMessageContaining("spandrel.length")
                .hasMessageContaining("Check its unit");
        assertThatThrownBy(() -> ProjectFile.parse(
                        ProjectFile.text(UK).replace("\"spandrel\"", "\"stiffeners\": [], \"spandrel\"")))
                .hasMessageContaining("would be lost");
    }

    @ParameterizedTest
    @EnumSource(MovementPreset.class)
    void aPresetIsKnownAgainAfterSaving(MovementPreset preset) {
        assertThat(MovementPreset.of(ProjectFile.parse(ProjectFile.text(US.withDesign(preset.applyTo(US.design()))))
                        .design()))
                .contains(preset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spandrel-us", "lintel-uk"})
    void anExamplePasses(String name) {
        assertThat(Review.of(Specimens.read(name)).verdict()).isEqualTo(Check.Status.PASS);
    }

    /** Each lighter shape is checked in full, apart from the search and its screening. */
    /** The search asks before each variant, and not only before each shape. */
    @Test
    void aReviewForSizingStopsWhenItIsCancelled() {
        AtomicInteger asked = new AtomicInteger();
        Reviewer reviewer = new Reviewer(Analysis.onDemand(UK).rigid(), () -> asked.incrementAndGet() > 1);
        assertThatThrownBy(() -> reviewer.failsUnderHeaviest(LimitState.STRENGTH, any -> false))
                .isInstanceOf(CancellationException.class);
    }

    /** Kickers no more than 8 ft apart stand at the quarters of 28 ft already. */
    @Test
    void aRemedyThatWouldChangeNothingIsNotOffered() {
        Catalogue tooLight = new Catalogue(List.of(shape("W6X9"), shape("HSS4X4X1/4")));
        assertThat(Remedy.of(
                        edited(US, each -> each.with(SpandrelInput.LENGTH, 28 * 12 * INCH)),
                        tooLight,
                        each -> {},
                        () -> false))
                .extracting(Remedy::kind)
                .contains(Remedy.Kind.STIFFENERS)
                .doesNotContain(Remedy.Kind.KICKERS);
    }

    @Test
    void everyRemedyPassesWhenAdoptedAndNoLighterShapeDoes() {
        Project project = edited(
                US,
                each -> each.with(SpandrelInput.LENGTH, 3)
                        .with(OUTER_HEIGHT, 1)
                        .with(WIND_HEIGHT, 0)
                        .with(FLOOR_WIDTH, 0)
                        .with(SpandrelDescription.Braces.NONE)
                        .with(Option.SLAB, false));
        Catalogue few =
                new Catalogue(Stream.of("W8X10", "W8X18", "W10X22", "W8X31", "W10X45", "HSS6X4X1/4", "HSS8X6X3/8")
                        .map(DescribedSpandrelTest::shape)
                        .toList());
        List<Remedy> remedies = Remedy.of(project, few, each -> {}, () -> false);
        assertThat(remedies).extracting(Remedy::kind).containsExactly(Remedy.Kind.values());
        for (Remedy remedy : remedies) {
            assertThat(remedy.lightest()).as(remedy.kind().title()).isPresent();
            Review adopted = Review.of(ProjectFile.parse(ProjectFile.text(remedy.adopt(project))));
            assertThat(adopted.verdict()).as(remedy.kind().title()).isEqualTo(Check.Status.PASS);
            assertThat(remedy.lightest().orElseThrow().review().checks())
                    .extracting(Check::key)
                    .isEqualTo(adopted.checks().stream().map(Check::key).toList());
        }
        assertThat(few.shapes()
                        .subList(
                                0,
                                few.shapes()
                                        .indexOf(remedies.get(0).description().beam())))
                .isNotEmpty()
                .noneMatch(lighter -> Review.of(Sizing.adopt(project, lighter)).verdict() == Check.Status.PASS);
    }
}
