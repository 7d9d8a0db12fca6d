from ...text import Text

HIGHEST_PRELOAD = Text("Highest preload", "Größte Vorspannkraft", "Hoogste voorspankracht")
TENSION_RESISTANCE = Text("Tension resistance", "Zugtragfähigkeit", "Trekweerstand")
TENSION_PER_BOLT = Text("Tension per bolt", "Zugkraft je Schraube", "Trekkracht per bout")
SHEAR_RESISTANCE = Text("Shear resistance", "Abschertragfähigkeit", "Afschuifweerstand")
SHEAR_PER_BOLT = Text("Shear per bolt", "Abscherkraft je Schraube", "Schuifkracht per bout")
STRESS_DIAMETER = Text("Diameter of the stress area", "Spannungsdurchmesser", "Spanningsdiameter")
PLASTIC_MOMENT = Text("Plastic moment of a bolt", "Plastisches Moment", "Plastisch moment bout")
SHEAR_THAT_BENDS = Text(
    "Shear that bends a bolt", "Querkraft bei Biegung", "Schuifkracht bij buiging"
)
PACKING = Text("Layer as a packing", "Trennschicht als Futter", "Laag als vulplaat")
INTERACTION = Text("Bolt interaction", "Interaktion Schraube", "Interactie bout")
BOLT_PRELOAD = Text("Bolt preload", "Schraubenvorspannung", "Boutvoorspanning")
BOLT_TENSION = Text("Bolt tension", "Schraubenzug", "Bouttrek")
BOLT_BENDING = Text("Bolt bending", "Schraubenbiegung", "Boutbuiging")
BOLT_SHEAR = Text("Bolt shear", "Abscheren", "Boutafschuiving")
BOLTS = Text("Bolts", "Schrauben", "Bouten")
BOLTS_IN_TENSION = Text("Bolts in tension", "Schrauben auf Zug", "Bouten op trek")
BOLTS_IN_SHEAR = Text("Bolts in shear", "Schrauben auf Abscheren", "Bouten op afschuiving")
TENSION_WITH_SHEAR = Text("Tension with shear", "Zug mit Abscheren", "Trek met afschuiving")

STRONGER_BOLTS = Text(
    "Choose larger or stronger bolts.",
    "Wählen Sie größere oder festere Schrauben.",
    "Kies grotere of sterkere bouten.",
)
LESS_PRELOAD = Text(
    "Lower the preload, or choose larger or stronger bolts.",
    "Verringern Sie die Vorspannung oder wählen Sie größere oder festere Schrauben.",
    "Verlaag de voorspanning of kies grotere of sterkere bouten.",
)
LESS_TENSION = Text(
    "Choose larger or stronger bolts, move the outer rows further apart, or lower the preload.",
    "Wählen Sie größere oder festere Schrauben, vergrößern Sie den Reihenabstand oder verringern "
    "Sie die Vorspannung.",
    "Kies grotere of sterkere bouten, vergroot de rijafstand of verlaag de voorspanning.",
)
SHEAR_NOT_VERIFIED = Text(
    "The layer takes no shear, and the shear force was not verified. Enter the bolts, or verify "
    "its transfer elsewhere.",
    "Die Trennschicht überträgt keine Querkraft; die Querkraft wurde nicht nachgewiesen. Geben Sie "
    "die Schrauben an oder weisen Sie ihre Übertragung gesondert nach.",
    "De laag neemt geen dwarskracht op; de dwarskracht is niet getoetst. Voer de bouten in of "
    "toets de overdracht afzonderlijk.",
)
HOLES_TOO_WIDE = Text(
    "Shear through holes more than 3 mm wider than the bolt is not covered (own rule). Choose "
    "narrower holes.",
    "Abscheren bei mehr als 3 mm Lochspiel ist nicht erfasst (eigene Regel). Wählen Sie kleinere "
    "Löcher.",
    "Afschuiving bij meer dan 3 mm gatspeling valt buiten de methode (eigen regel). Kies kleinere "
    "gaten.",
)
ABOVE_NORMAL_CLEARANCE = Text(
    "The holes are wider than the normal {hole} mm for this bolt, which the shear resistance of EN "
    "1993-1-8 presumes. Check its clause 3.6.1.",
    "Die Löcher sind größer als das normale Loch von {hole} mm, das die Abschertragfähigkeit nach "
    "EN 1993-1-8 voraussetzt. Prüfen Sie dort Abschnitt 3.6.1.",
    "De gaten zijn groter dan het normale gat van {hole} mm waarvan de afschuifweerstand volgens "
    "EN 1993-1-8 uitgaat. Controleer daar paragraaf 3.6.1.",
)
BENDS = Text(
    "Above {most} kN of shear, a bolt can bend across the soft layer (own rule): the packing "
    "factor is written for steel packs. Carry the shear with a shear cleat or a corbel.",
    "Über {most} kN Querkraft kann sich eine Schraube in der weichen Trennschicht verbiegen "
    "(eigene Regel): Der Abminderungsfaktor gilt für Futter aus Stahl. Leiten Sie die Querkraft "
    "über eine Schubknagge oder Konsole ab.",
    "Boven {most} kN dwarskracht kan een bout in de zachte laag buigen (eigen regel): de "
    "reductiefactor geldt voor stalen vulplaten. Draag de dwarskracht af met een schuifnok of "
    "console.",
)
NO_BOLTS = Text("The bolts.", "Die Schrauben.", "De bouten.")
BOLTS_IN_PLATES = Text(
    "Bearing and punching of the bolts in the plates.",
    "Lochleibung und Durchstanzen der Schrauben in den Platten.",
    "Stuik en doorponsen van de bouten in de platen.",
)
EXTEND_PLATE = Text(
    "Extend the plate so that the outer rows lie outside the flanges, choose larger or stronger "
    "bolts, or lower the preload. Inner rows add nothing.",
    "Wählen Sie eine überstehende Platte mit den äußeren Reihen außerhalb der Flansche, größere "
    "oder festere Schrauben oder weniger Vorspannung. Innere Reihen tragen nichts bei.",
    "Kies een doorstekende plaat met de buitenste rijen buiten de flenzen, grotere of sterkere "
    "bouten, of minder voorspanning. Binnenste rijen dragen niets bij.",
)
STAINLESS_PRELOAD = Text(
    "EN 1993-1-4 allows stainless bolts to be preloaded only on the strength of tests. Have the "
    "supplier confirm the preload and how to apply it.",
    "EN 1993-1-4 erlaubt das Vorspannen nichtrostender Schrauben nur auf Grundlage von Versuchen. "
    "Lassen Sie Vorspannkraft und Anziehverfahren vom Lieferanten bestätigen.",
    "EN 1993-1-4 staat voorspannen van roestvaste bouten alleen toe op grond van proeven. Laat de "
    "leverancier de voorspankracht en de aandraaimethode bevestigen.",
)
STAINLESS_TOO_LARGE = Text(
    "The strengths of stainless bolts are covered up to {most}. Choose a smaller size or another "
    "grade.",
    "Die Festigkeiten nichtrostender Schrauben sind bis {most} erfasst. Wählen Sie eine kleinere "
    "Größe oder eine andere Festigkeitsklasse.",
    "De sterkten van roestvaste bouten gelden tot en met {most}. Kies een kleinere maat of een "
    "andere klasse.",
)
