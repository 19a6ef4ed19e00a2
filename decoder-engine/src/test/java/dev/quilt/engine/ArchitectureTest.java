package dev.quilt.engine;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.PatchComparison;
import dev.quilt.engine.decoder.Predictor;
import dev.quilt.engine.decoder.Solver;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.quilt.engine");

    /**
     * The one exemption: two released classes of the decoders' API name built-in decoders, which implement that API. They
     * cannot move without breaking the programs that use them.
     */
    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.quilt.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        belongToAnyOf(DecoderSpec.class, PatchComparison.class),
                        resideInAPackage("..internal.decoders.."))
                .check(ENGINE);
    }

    @Test
    void kernelsKnowOfNoDecoder() {
        noClasses()
                .that()
                .resideInAPackage("..internal.kernels..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.decoders..", "dev.quilt.engine.decoder")
                .check(ENGINE);
    }

    @Test
    void nothingTestsTheTypeOfADecoder() {
        assertThat(ENGINE.stream().flatMap(type -> type.getInstanceofChecks().stream()))
                .isNotEmpty()
                .noneMatch(check -> Stream.of(DecoderSpec.class, Predictor.class, Solver.class)
                        .anyMatch(check.getRawType()::isAssignableTo));
    }
}
