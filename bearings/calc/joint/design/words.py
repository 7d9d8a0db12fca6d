from ...elastomer.words import COMPRESSION
from ...text import Text
from ..words import bolts, steel

NO_JOINT = Text(
    "No joint was found that holds{target}.",
    "Es wurde kein Stoß gefunden, der{target} nachweisbar ist.",
    "Er is geen verbinding gevonden die{target} voldoet.",
)
_NO_FLUSH = Text(
    "No flush plate was found that holds{target}.",
    "Es wurde keine bündige Platte gefunden, die{target} nachweisbar ist.",
    "Er is geen niet-doorstekende plaat gevonden die{target} voldoet.",
)
_NO_STAINLESS = Text(
    "No joint with stainless bolts was found that holds{target}.",
    "Es wurde kein Stoß mit nichtrostenden Schrauben gefunden, der{target} nachweisbar ist.",
    "Er is geen verbinding met roestvaste bouten gevonden die{target} voldoet.",
)
IN_THE_WAY = Text(
    "In the way of the closest: {checks}.",
    "Dem besten Versuch steht entgegen: {checks}.",
    "De beste poging strandt op: {checks}.",
)
WOULD_HOLD = Text(
    "One holds with: {changes}.",
    "Nachweisbar ist ein Stoß mit: {changes}.",
    "Een verbinding voldoet met: {changes}.",
)
LARGER_SECTION = Text(
    "A deeper or wider section gives the bolts more lever and the layer more area.",
    "Ein höheres oder breiteres Profil gibt den Schrauben mehr Hebelarm und der Trennschicht "
    "mehr Fläche.",
    "Een hoger of breder profiel geeft de bouten meer arm en de laag meer oppervlak.",
)
GAVE_UP = Text(
    "The search ended at its limit of work. Fix the bolts or the layer’s thickness to narrow it.",
    "Die Suche endete an ihrer Aufwandsgrenze. Geben Sie die Schrauben oder die Schichtdicke "
    "vor, um sie einzugrenzen.",
    "Het zoeken is bij de werklimiet gestopt. Leg de bouten of de laagdikte vast om het te "
    "beperken.",
)
BEAM_TOO_WEAK = Text(
    "Whatever the plate, the joint does not hold{target}: the beam’s flange in compression is at "
    "{percent} %.",
    "Mit keiner Platte ist der Stoß{target} nachweisbar: Der Druckflansch des Trägers ist zu "
    "{percent} % ausgenutzt.",
    "Met geen enkele plaat voldoet de verbinding{target}: de drukflens van de ligger is voor "
    "{percent} % benut.",
)
NARROW_RANGE = Text(
    "The joint holds only with a preload of {low} to {high} kN, which is hard to meet on site.",
    "Der Stoß ist nur mit einer Vorspannkraft von {low} bis {high} kN nachweisbar; das ist auf "
    "der Baustelle schwer einzuhalten.",
    "De verbinding voldoet alleen met een voorspankracht van {low} tot {high} kN; dat is op de "
    "bouwplaats moeilijk te halen.",
)
RANGE_OF_METHOD = Text(
    "the range of the method",
    "der Geltungsbereich des Verfahrens",
    "het toepassingsgebied van de methode",
)
_OPENS = Text("the joint opens", "der Stoß klafft", "de verbinding gaat open")
NONE_OF = {"flush": _NO_FLUSH, "stainless": _NO_STAINLESS}
CHECKS = {
    "compression": COMPRESSION,
    "bolt_preload": bolts.BOLT_PRELOAD,
    "bolt_tension": bolts.BOLT_TENSION,
    "bolt_shear": bolts.BOLT_SHEAR,
    "bolt_interaction": bolts.INTERACTION,
    "bolt_bearing": steel.BOLT_BEARING,
    "bolt_punching": steel.BOLT_PUNCHING,
    "plate_bending": steel.PLATE_BENDING,
    "web_tension": steel.WEB_TENSION,
    "flange_compression": steel.FLANGE_COMPRESSION,
    "weld_flange": steel.FLANGE_WELD,
    "weld_web": steel.WEB_WELD,
}
LIMITS = {
    "no_room_for_bolts": Text(
        "room for the bolts", "Platz für die Schrauben", "ruimte voor de bouten"
    ),
    "no_room_on_the_plate": Text("the plate’s size", "die Plattengröße", "de plaatmaat"),
    "joint_opens": _OPENS,
    "joint_opens_at_design_level": _OPENS,
    "no_stress_block": COMPRESSION,
    "smaller_moment_governs": COMPRESSION,
}
BEST_AS = {
    "lightest": Text("Lightest", "Am leichtesten", "Lichtste"),
    "flush": Text("Flush", "Bündig", "Niet doorstekend"),
    "extended": Text("Extended", "Überstehend", "Doorstekend"),
    "thickest_layer": Text("Thickest layer", "Dickste Trennschicht", "Dikste laag"),
    "stainless": Text("Stainless bolts", "Nichtrostende Schrauben", "Roestvaste bouten"),
}
FLUSH_PLATES = Text(
    "Plates {h_p} × {b_p} × {t_p} mm, flush",
    "Platten {h_p} × {b_p} × {t_p} mm, bündig",
    "Platen {h_p} × {b_p} × {t_p} mm, niet doorstekend",
)
EXTENDED_PLATES = Text(
    "Plates {h_p} × {b_p} × {t_p} mm, extended",
    "Platten {h_p} × {b_p} × {t_p} mm, überstehend",
    "Platen {h_p} × {b_p} × {t_p} mm, doorstekend",
)
BOLTS = Text(
    "{holes} bolts {size} {grade} in holes Ø {hole_diameter}, gauge {gauge} mm, outer rows {e_2} "
    "mm apart",
    "{holes} Schrauben {size} {grade} in Löchern Ø {hole_diameter}, Spaltenabstand {gauge} mm, "
    "Abstand der äußeren Reihen {e_2} mm",
    "{holes} bouten {size} {grade} in gaten Ø {hole_diameter}, kolomafstand {gauge} mm, afstand "
    "buitenste rijen {e_2} mm",
)
PRELOAD = Text(
    "Preload {preload} kN per bolt; holds from {low} to {high} kN",
    "Vorspannkraft {preload} kN je Schraube; nachweisbar von {low} bis {high} kN",
    "Voorspankracht {preload} kN per bout; voldoet van {low} tot {high} kN",
)
WELDS = Text(
    "Fillet welds a = {a_f} mm at the flanges, {a_w} mm at the web",
    "Kehlnähte a = {a_f} mm an den Flanschen, {a_w} mm am Steg",
    "Hoeklassen a = {a_f} mm aan de flenzen, {a_w} mm aan het lijf",
)
LAYER = Text("{product}, {t} mm thick", "{product}, {t} mm dick", "{product}, {t} mm dik")
