package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrimmedRoofTest {
    /** A slab 0.2 m thick rises 4 m over 8 m. It is 6 m long, and an upright plane cuts 1 m off it. */
    @Test
    void aPitchedSlabThatIsClippedKeepsItsWholeShadow() {
        var building = new TestBuilding("Roof");
        building.storey("Ground", 0).element("IfcSlab", "Roof").shape("Clipping", """
                #1=IFCCARTESIANPOINTLIST2D(((0.,3.),(8.,7.),(8.,7.2),(0.,3.2),(0.,3.)));
                #2=IFCINDEXEDPOLYCURVE(#1,$,.F.);#3=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);
                #4=IFCCARTESIANPOINT((0.,6.,0.));#5=IFCDIRECTION((0.,-1.,0.));#6=IFCDIRECTION((1.,0.,0.));
                #7=IFCAXIS2PLACEMENT3D(#4,#5,#6);#8=IFCDIRECTION((0.,0.,1.));#9=IFCEXTRUDEDAREASOLID(#3,#7,#8,6.);
                #10=IFCCARTESIANPOINT((0.,1.,0.));#11=IFCAXIS2PLACEMENT3D(#10,#5,#6);#12=IFCPLANE(#11);
                #13=IFCHALFSPACESOLID(#12,.F.);#14=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#9,#13);
                """);
        var products = new Products(List.of(ModelFile.of("test.ifc", building.bytes())));
        assertThat(products.all(Kind.SLAB))
                .singleElement()
                .satisfies(roof -> assertThat(roof.body().footprint().getArea()).isCloseTo(8 * 5, within(0.01)));
    }
}
