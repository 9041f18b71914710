package io.ifcegress.report.internal.sheets;

import java.util.Locale;

/** What is drawn, in the order of painting. Lines differ by dashes too, so that a black print can be read. */
enum Layer {
    ROOMS(8, 0x9aa3ad, 0.25f, 0xffffff),
    WALLS(7, 0x2b333c, 0, 0x2b333c),
    STAIRS(9, 0x66727f, 0.4f, 0xe3e8ee),
    DOORS(42, 0xb07d1a, 1.6f, Layer.UNFILLED),
    EXITS(3, 0x17724a, 2.4f, 0x17724a),
    DIAGONAL(6, 0x7b5cb8, 0.5f, Layer.UNFILLED, 1, 2),
    SEPARATION(6, 0x7b5cb8, 0.8f, Layer.UNFILLED, 8, 2, 1, 2),
    TRAVEL(5, 0x0b5cad, 1.5f, Layer.UNFILLED),
    COMMON_PATH(30, 0xd55e00, 1.5f, Layer.UNFILLED, 4, 2),
    DEAD_END(14, 0x8a1538, 1.5f, Layer.UNFILLED, 1.5f, 1.5f),
    FAULTS(1, 0xc4231a, 1.2f, Layer.UNFILLED),
    TAGS(7, 0x1d2733, 0.3f, 0xffffff);

    static final int UNFILLED = -1;

    /** In AutoCAD's colour index. */
    final int dxfColour;

    final int rgb;
    final float widthPt;
    final int fill;

    @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it.
    final float[] dashesPt;

    Layer(int dxfColour, int rgb, float widthPt, int fill, float... dashesPt) {
        this.dxfColour = dxfColour;
        this.rgb = rgb;
        this.widthPt = widthPt;
        this.fill = fill;
        this.dashesPt = dashesPt;
    }

    /** As messages spell it. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
