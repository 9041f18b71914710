package io.ifcegress.settings.internal;

/** The rows of Order 382's table of fire frequencies. */
public enum BuildingType implements Choice {
    SCHOOL,
    VOCATIONAL_SCHOOL,
    COLLEGE,
    PRESCHOOL,
    CAMP,
    SANATORIUM,
    CLINIC,
    SHOP,
    MARKET,
    CATERING,
    HOTEL,
    SPORTS,
    ENTERTAINMENT,
    LIBRARY,
    MUSEUM,
    HOSPITAL,
    BOARDING_SCHOOL,
    CARE_HOME,
    APARTMENTS,
    HOUSE,
    OTHER
}
