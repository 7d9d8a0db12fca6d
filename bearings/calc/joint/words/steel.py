from ...text import Text

FLUSH_PLATE = Text("Flush end plate", "Bündige Stirnplatte", "Niet-doorstekende kopplaat")
EXTENDED_PLATE = Text("Extended end plate", "Überstehende Stirnplatte", "Doorstekende kopplaat")
BEAM_AND_WELDS = Text("Beam and welds", "Träger und Nähte", "Ligger en lassen")
BOLTS_IN_PLATE = Text("Bolts in the plate", "Schrauben in der Platte", "Bouten in de plaat")

PLATE_BENDING = Text("Plate bending", "Plattenbiegung", "Plaatbuiging")
WEB_TENSION = Text("Web in tension", "Steg auf Zug", "Lijf op trek")
FLANGE_COMPRESSION = Text("Flange in compression", "Flansch auf Druck", "Flens op druk")
FLANGE_WELD = Text("Flange weld", "Flanschnaht", "Flenslas")
WEB_WELD = Text("Web weld", "Stegnaht", "Lijflas")
BOLT_BEARING = Text("Bolt bearing", "Lochleibung", "Stuik")
BOLT_PUNCHING = Text("Bolt punching", "Durchstanzen", "Doorponsen")

SIDE_DISTANCE = Text("Bolt to the plate’s side", "Randabstand seitlich", "Randafstand bout")
END_DISTANCE = Text("Bolt to the plate’s end", "Randabstand am Ende", "Eindafstand bout")
ROW_TO_FLANGE = Text(
    "Outer row to the flange", "Äußere Reihe bis Flansch", "Buitenste rij tot flens"
)
BOLT_TO_WELD = Text("Bolt to the weld", "Schraube bis Naht", "Bout tot las")
BOLT_TO_FLANGE_WELD = Text(
    "Bolt to the flange weld", "Schraube bis Flanschnaht", "Bout tot flenslas"
)
STIFFENED_ROW = Text("Factor beside a flange", "Beiwert neben dem Flansch", "Factor naast de flens")
CIRCULAR = Text("Circular yield lines", "Kreisförmiges Fließmuster", "Cirkelvormig vloeipatroon")
NON_CIRCULAR = Text("Other yield lines", "Übrige Fließmuster", "Overige vloeipatronen")
ROW_ALONE = Text("Length of the row alone", "Länge der Einzelreihe", "Lengte van de rij alleen")
EFFECTIVE_LENGTH = Text("Effective length", "Wirksame Länge", "Effectieve lengte")
CENTRE_OF_COMPRESSION = Text("Centre of compression", "Druckpunkt", "Drukpunt")
ROW_PULL = Text("Pull of the outer row", "Gesamtzug äußere Reihe", "Totale trek buitenste rij")
PULL_FROM_FORCE = Text(
    "Pull from the axial force", "Zug aus Normalkraft", "Trek door normaalkracht"
)
PULL_FROM_MOMENT = Text("Pull from the moment", "Zug aus Moment", "Trek door moment")
ONE_ROW_PULLS = Text("Only one row pulls", "Nur eine Reihe zieht", "Slechts één rij trekt")
PLASTIC_MOMENT = Text(
    "Plastic moment of the plate", "Plastisches Moment der Platte", "Plastisch moment plaat"
)
FORCE_ON_PLATE = Text("Force on the plate", "Kraft auf die Platte", "Kracht op de plaat")
PLATE_RESISTANCE = Text(
    "Resistance without prying", "Tragfähigkeit ohne Abstützkraft", "Weerstand zonder wrikkracht"
)
SECTION_MODULUS = Text(
    "Elastic section modulus", "Elastisches Widerstandsmoment", "Elastisch weerstandsmoment"
)
FLANGE_RESISTANCE = Text(
    "Resistance of the flange", "Tragfähigkeit des Flansches", "Weerstand van de flens"
)
FLANGE_FORCE = Text("Compression in the flange", "Druckkraft im Flansch", "Drukkracht in de flens")
WEB_RESISTANCE = Text("Resistance of the web", "Tragfähigkeit des Stegs", "Weerstand van het lijf")
WELD_STRENGTH = Text("Strength of the welds", "Grenzspannung der Nähte", "Sterkte van de lassen")
FLANGE_WELD_RESISTANCE = Text(
    "Resistance of the flange weld", "Tragfähigkeit der Flanschnaht", "Weerstand van de flenslas"
)
FLANGE_WELD_FORCE = Text(
    "Force on the flange weld", "Kraft in der Flanschnaht", "Kracht op de flenslas"
)
PULL_ON_WEB = Text("Pull along the web", "Zug je Steglänge", "Trek per lijflengte")
SHEAR_ON_WEB = Text("Shear along the web", "Schubfluss im Steg", "Schuifstroom in het lijf")
WELD_STRESS = Text("Equivalent stress", "Vergleichsspannung", "Vergelijkingsspanning")
PITCH = Text("Pitch of the rows", "Lochabstand der Reihen", "Steek van de rijen")
ALONG_THE_SHEAR = Text(
    "Factor along the force", "Beiwert in Kraftrichtung", "Factor in krachtrichting"
)
ACROSS_THE_SHEAR = Text(
    "Factor across the force", "Beiwert quer zur Kraft", "Factor dwars op de kracht"
)
BEARING_RESISTANCE = Text("Bearing resistance", "Lochleibungstragfähigkeit", "Stuikweerstand")
HEAD_DIAMETER = Text("Mean width of the head", "Mittleres Kopfmaß", "Gemiddelde kopmaat")
PUNCHING_RESISTANCE = Text("Punching resistance", "Durchstanztragfähigkeit", "Ponsweerstand")

THICKER_PLATE = Text(
    "Choose a thicker or wider plate, move the outer rows closer to the flanges, or lower the "
    "preload.",
    "Wählen Sie eine dickere oder breitere Platte, rücken Sie die äußeren Reihen näher an die "
    "Flansche oder verringern Sie die Vorspannung.",
    "Kies een dikkere of bredere plaat, zet de buitenste rijen dichter bij de flenzen of verlaag "
    "de voorspanning.",
)
THICKER_OR_EXTENDED_PLATE = Text(
    "Choose a thicker plate, extend it beyond the flanges, or lower the preload. Inner rows add "
    "nothing.",
    "Wählen Sie eine dickere oder eine überstehende Platte oder verringern Sie die Vorspannung. "
    "Innere Reihen tragen nichts bei.",
    "Kies een dikkere of een doorstekende plaat, of verlaag de voorspanning. Binnenste rijen "
    "dragen niets bij.",
)
RELIEVE_WEB = Text(
    "Extend the plate so that the outer rows lie outside the flanges, or widen the gauge.",
    "Wählen Sie eine überstehende Platte mit den äußeren Reihen außerhalb der Flansche oder "
    "einen größeren Spaltenabstand.",
    "Kies een doorstekende plaat met de buitenste rijen buiten de flenzen, of vergroot de "
    "kolomafstand.",
)
STRONGER_BEAM = Text(
    "Choose a larger section or a stronger steel.",
    "Wählen Sie ein größeres Profil oder einen festeren Stahl.",
    "Kies een groter profiel of sterker staal.",
)
THICKER_FLANGE_WELD = Text(
    "Choose thicker welds at the flanges.",
    "Wählen Sie dickere Nähte an den Flanschen.",
    "Kies dikkere lassen aan de flenzen.",
)
THICKER_WEB_WELD = Text(
    "Choose thicker welds at the web.",
    "Wählen Sie dickere Nähte am Steg.",
    "Kies dikkere lassen aan het lijf.",
)
RELIEVE_HOLES = Text(
    "Choose a thicker plate, more bolts, or larger distances to the edges.",
    "Wählen Sie eine dickere Platte, mehr Schrauben oder größere Randabstände.",
    "Kies een dikkere plaat, meer bouten of grotere randafstanden.",
)
RELIEVE_HEADS = Text(
    "Choose a thicker plate or larger bolts, or lower the preload.",
    "Wählen Sie eine dickere Platte oder größere Schrauben oder verringern Sie die Vorspannung.",
    "Kies een dikkere plaat of grotere bouten, of verlaag de voorspanning.",
)
WELD_GOVERNS = Text(
    "A weld is more utilised than both the plate and the bolts. EN 1993-1-8, 6.2.3(4) wants "
    "welds never to be the weakest part: consider thicker ones.",
    "Eine Naht ist höher ausgenutzt als Platte und Schrauben. Nach EN 1993-1-8, 6.2.3(4) sollen "
    "Nähte nie das schwächste Teil sein: Erwägen Sie dickere.",
    "Een las is hoger benut dan plaat en bouten. Volgens EN 1993-1-8, 6.2.3(4) mogen lassen "
    "nooit het zwakste deel zijn: overweeg dikkere.",
)
NOT_VERIFIED = (
    Text("The beam itself.", "Der Träger selbst.", "De ligger zelf."),
    Text(
        "The plate’s bending on the compression side and under the preload.",
        "Die Biegung der Platte auf der Druckseite und unter der Vorspannung.",
        "De buiging van de plaat aan de drukzijde en onder de voorspanning.",
    ),
    Text(
        "Loss of preload, and the joint’s rotation.",
        "Vorspannverlust und die Verdrehung des Stoßes.",
        "Verlies van voorspanning en de rotatie van de verbinding.",
    ),
)
