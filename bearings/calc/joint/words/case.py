from ...text import Text

END_PLATE = Text(
    "End-plate joint with a thermal break",
    "Stirnplattenstoß mit thermischer Trennung",
    "Kopplaatverbinding met thermische scheiding",
)

BOLTS = Text(
    "Preload, tension, and shear through the layer.",
    "Vorspannung, Zug und Abscheren durch die Trennschicht.",
    "Voorspanning, trek en afschuiving door de laag.",
)
STEEL = Text(
    "Plate bending, web, flange, welds, bearing and punching. Needs the bolts.",
    "Plattenbiegung, Steg, Flansch, Nähte, Lochleibung und Durchstanzen. Braucht die Schrauben.",
    "Plaatbuiging, lijf, flens, lassen, stuik en doorponsen. Vereist de bouten.",
)
SECTION = Text("IPE, HEA, HEB or HEM", "IPE, HEA, HEB oder HEM", "IPE, HEA, HEB of HEM")
NO_SHEAR = Text(
    "No shear force was given.",
    "Es wurde keine Querkraft angegeben.",
    "Er is geen dwarskracht opgegeven.",
)
