package dev.quilt.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.service.experiments.store.Method;
import jakarta.persistence.Entity;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
    private static final JavaClasses SERVICE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.quilt.service");

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.quilt.(**)").should().beFreeOfCycles().check(SERVICE);
    }

    @Test
    void theSubjectsFormNoCycle() {
        slices().matching("dev.quilt.service.(*)..").should().beFreeOfCycles().check(SERVICE);
    }

    @Test
    void entitiesAndControllersStayInsideTheirFeature() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .or()
                .areAnnotatedWith(RestController.class)
                .should()
                .bePackagePrivate()
                .check(SERVICE);
    }

    @Test
    void onlyThoseWhoChooseAMethodNameOne() {
        assertThat(SERVICE.get(Method.class).getFieldAccessesToSelf())
                .filteredOn(access -> access.getTarget().getRawType().isEquivalentTo(Method.class))
                .extracting(access -> access.getOriginOwner().getSimpleName())
                .containsOnly("Method", "Kind", "PointDefinition");
    }

    @Test
    void nothingTestsTheTypeOfADecoder() {
        assertThat(SERVICE.stream().flatMap(type -> type.getInstanceofChecks().stream()))
                .isNotEmpty()
                .noneMatch(check -> check.getRawType().isAssignableTo(DecoderSpec.class));
    }
}
