package org.bimoment.core.units;

import static java.util.Objects.requireNonNull;

/** Text that is not a quantity of the wanted kind. The message is written for the user. */
public final class QuantityException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    QuantityException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
