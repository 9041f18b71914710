package io.ifcegress.ifc.internal.entities;

import java.util.List;

/** The kinds of IFC product that bear on egress, each with its entity names in the three schemas. */
public enum Kind {
    BUILDING("IFCBUILDING"),
    STOREY("IFCBUILDINGSTOREY"),
    SPACE("IFCSPACE"),
    ZONE("IFCZONE", "IFCGROUP"),
    SPATIAL_ZONE("IFCSPATIALZONE"),
    DOOR("IFCDOOR", "IFCDOORSTANDARDCASE"),
    WINDOW("IFCWINDOW", "IFCWINDOWSTANDARDCASE"),
    OPENING("IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE"),
    WALL("IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE"),
    CURTAIN_WALL("IFCCURTAINWALL"),
    COLUMN("IFCCOLUMN", "IFCCOLUMNSTANDARDCASE", "IFCCHIMNEY"),
    PLATE("IFCPLATE", "IFCPLATESTANDARDCASE"),
    PART("IFCMEMBER", "IFCMEMBERSTANDARDCASE", "IFCBUILDINGELEMENTPART"),
    SLAB("IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"),
    COVERING("IFCCOVERING"),
    ROOF("IFCROOF"),
    STAIR("IFCSTAIR", "IFCSTAIRFLIGHT"),
    RAMP("IFCRAMP", "IFCRAMPFLIGHT"),
    RAILING("IFCRAILING"),
    SITE("IFCSITE"),
    LANDSCAPE("IFCGEOGRAPHICELEMENT"),
    PROXY("IFCBUILDINGELEMENTPROXY");

    private final String entityNames;

    Kind(String... entityNames) {
        this.entityNames = String.join(" ", entityNames);
    }

    List<String> entityNames() {
        return List.of(entityNames.split(" ", -1));
    }
}
