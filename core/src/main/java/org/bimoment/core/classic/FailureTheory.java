package org.bimoment.core.classic;

/** The five classical theories of first yield, in plane stress. */
public enum FailureTheory {
    PRINCIPAL_STRESS("principalStress", "Principal stress"),
    /** The third principal stress, zero, counts: when the other two have one sign, it governs. */
    SHEAR("shear", "Shear stress"),
    STRAIN("strain", "Principal strain"),
    STRAIN_ENERGY("strainEnergy", "Strain energy"),
    DISTORTION_ENERGY("distortionEnergy", "Distortion energy");

    private final String key;
    private final String label;

    FailureTheory(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The uniaxial stress that is as near to yield as these two principal stresses. It is proportional to the load. */
    public double equivalent(double first, double second, double poisson) {
        double larger = Math.max(Math.abs(first), Math.abs(second));
        return switch (this) {
            case PRINCIPAL_STRESS -> larger;
            case SHEAR -> Math.max(larger, Math.abs(first - second));
            case STRAIN ->
                Math.max(
                        Math.max(Math.abs(first - poisson * second), Math.abs(second - poisson * first)),
                        poisson * Math.abs(first + second));
            case STRAIN_ENERGY -> Math.sqrt(first * first + second * second - 2 * poisson * first * second);
            case DISTORTION_ENERGY -> Math.sqrt(first * first + second * second - first * second);
        };
    }

    double equivalent(double along, double across, double shear, double poisson) {
        double radius = Math.sqrt((along - across) * (along - across) / 4 + shear * shear);
        return equivalent((along + across) / 2 + radius, (along + across) / 2 - radius, poisson);
    }
}
