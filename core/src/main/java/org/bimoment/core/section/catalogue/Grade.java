package org.bimoment.core.section.catalogue;

import org.bimoment.core.model.Material;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/** The usual materials. A European steel's fy is for plates up to 16 mm thick. */
public enum Grade {
    A992("A992 or A572 Grade 50", "29000 ksi", "11200 ksi", "50 ksi", "490 pcf"),
    A36("A36", "29000 ksi", "11200 ksi", "36 ksi", "490 pcf"),
    A500_B("A500 Grade B", "29000 ksi", "11200 ksi", "46 ksi", "490 pcf"),
    A913_65("A913 Grade 65", "29000 ksi", "11200 ksi", "65 ksi", "490 pcf"),
    S235("S235", "210 GPa", "81 GPa", "235 MPa", "77 kN/m^3"),
    S275("S275", "210 GPa", "81 GPa", "275 MPa", "77 kN/m^3"),
    S355("S355", "210 GPa", "81 GPa", "355 MPa", "77 kN/m^3"),
    S460("S460", "210 GPa", "81 GPa", "460 MPa", "77 kN/m^3"),
    AL_6061("Aluminium 6061-T6", "10100 ksi", "3800 ksi", "35 ksi", "169 pcf"),
    AL_6082("Aluminium 6082-T6", "70 GPa", "27 GPa", "250 MPa", "26.5 kN/m^3");

    private final String title;
    private final double elasticModulus;
    private final double shearModulus;
    private final double yieldStress;
    private final double unitWeight;

    Grade(String title, String e, String g, String fy, String weight) {
        FileUnits units = FileUnits.of(UnitSystem.KN_M);
        this.title = title;
        elasticModulus = units.read(e, Measure.STRESS);
        shearModulus = units.read(g, Measure.STRESS);
        yieldStress = units.read(fy, Measure.STRESS);
        unitWeight = units.read(weight, Measure.UNIT_WEIGHT);
    }

    public String title() {
        return title;
    }

    public Material material() {
        return new Material(elasticModulus, shearModulus, yieldStress, unitWeight);
    }
}
