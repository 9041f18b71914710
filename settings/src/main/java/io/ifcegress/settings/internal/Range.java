package io.ifcegress.settings.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The least and the greatest value of a setting, both allowed. They catch a wrong unit or a slipped digit. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Range {
    double min();

    double max();

    /** Whether it is a length in metres, which may also be typed with another unit. */
    boolean length() default false;
}
