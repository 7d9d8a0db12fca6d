from ...text import Text

BOLT_PATTERN = Text(
    "The method covers bolts in two columns and at least two rows: an even number from 4.",
    "Das Verfahren gilt für Schrauben in zwei Spalten und mindestens zwei Reihen: eine gerade "
    "Anzahl ab 4.",
    "De methode geldt voor bouten in twee kolommen en ten minste twee rijen: een even aantal vanaf "
    "4.",
)
OPENS = Text(
    "The tension reaches the preload of all bolts, so the joint opens. Raise the preload or add "
    "bolts.",
    "Die Zugkraft erreicht die Vorspannung aller Schrauben; der Stoß klafft. Erhöhen Sie die "
    "Vorspannung oder die Schraubenzahl.",
    "De trekkracht bereikt de voorspanning van alle bouten; de verbinding gaat open. Verhoog de "
    "voorspanning of het aantal bouten.",
)
OPENS_WITHOUT_PRELOAD = Text(
    "The method presumes preloaded bolts: without a preload, nothing clamps the layer. Enter the "
    "preload per bolt.",
    "Das Verfahren setzt vorgespannte Schrauben voraus: Ohne Vorspannung ist die Trennschicht "
    "nicht geklemmt. Geben Sie die Vorspannkraft je Schraube ein.",
    "De methode gaat uit van voorgespannen bouten: zonder voorspanning is de laag niet geklemd. "
    "Voer de voorspankracht per bout in.",
)
CLAMPED_WITHOUT_PRELOAD = Text(
    "The method presumes preloaded bolts. Without a preload, only the axial compression clamps the "
    "layer: make sure that it always acts.",
    "Das Verfahren setzt vorgespannte Schrauben voraus. Ohne Vorspannung klemmt nur die Druckkraft "
    "die Trennschicht: Stellen Sie sicher, dass sie immer wirkt.",
    "De methode gaat uit van voorgespannen bouten. Zonder voorspanning klemt alleen de drukkracht "
    "de laag: zorg dat die altijd werkt.",
)
END_DISTANCE = Text(
    "The outer rows lie too close to the plate’s end: EN 1993-1-8, table 3.3 asks for 1.2·d = "
    "{least} mm. The plate must be at least {size} mm high.",
    "Die äußeren Reihen liegen zu nah am Plattenrand: EN 1993-1-8, Tabelle 3.3 verlangt 1,2·d = "
    "{least} mm. Die Platte muss mindestens {size} mm hoch sein.",
    "De buitenste rijen liggen te dicht bij de plaatrand: EN 1993-1-8, tabel 3.3 eist 1,2·d = "
    "{least} mm. De plaat moet ten minste {size} mm hoog zijn.",
)
PITCH = Text(
    "The rows lie too close together: EN 1993-1-8, table 3.3 asks for a pitch of 2.2·d = {least} "
    "mm. The outer rows must be at least {size} mm apart.",
    "Die Reihen liegen zu eng: EN 1993-1-8, Tabelle 3.3 verlangt einen Lochabstand von 2,2·d = "
    "{least} mm. Die äußeren Reihen müssen mindestens {size} mm auseinanderliegen.",
    "De rijen liggen te dicht op elkaar: EN 1993-1-8, tabel 3.3 eist een steek van 2,2·d = {least} "
    "mm. De buitenste rijen moeten ten minste {size} mm uit elkaar liggen.",
)
PLATE_WIDTH = Text(
    "The plate is too narrow for two columns of bolts: EN 1993-1-8, table 3.3 asks for a width of "
    "4.8·d = {least} mm.",
    "Die Platte ist für zwei Schraubenspalten zu schmal: EN 1993-1-8, Tabelle 3.3 verlangt eine "
    "Breite von 4,8·d = {least} mm.",
    "De plaat is te smal voor twee kolommen bouten: EN 1993-1-8, tabel 3.3 eist een breedte van "
    "4,8·d = {least} mm.",
)
OPENS_AT_DESIGN_LEVEL = Text(
    "The design tension reaches the preload of all bolts, so the joint opens at design level (own "
    "rule). Raise the preload or add bolts.",
    "Die Bemessungszugkraft erreicht die Vorspannung aller Schrauben; der Stoß klafft auf "
    "Bemessungsniveau (eigene Regel). Erhöhen Sie die Vorspannung oder die Schraubenzahl.",
    "De rekenwaarde van de trekkracht bereikt de voorspanning van alle bouten; de verbinding gaat "
    "op rekenniveau open (eigen regel). Verhoog de voorspanning of het aantal bouten.",
)
NO_STRESS_BLOCK = Text(
    "The moment leaves no compressed area of the layer. Move the outer rows further apart, raise "
    "the preload or choose a higher plate.",
    "Das Moment lässt keine gedrückte Fläche der Trennschicht übrig. Vergrößern Sie den Abstand "
    "der äußeren Reihen, die Vorspannung oder die Plattenhöhe.",
    "Het moment laat geen gedrukt oppervlak van de laag over. Vergroot de afstand van de buitenste "
    "rijen, de voorspanning of de plaathoogte.",
)
ONE_ROW_COUNTED = Text(
    "The method counts the holes of one row only, though more rows may lie in the stress block.",
    "Das Verfahren setzt nur die Bohrungen einer Reihe an, auch wenn weitere Reihen im Druckblock "
    "liegen können.",
    "De methode telt alleen de gaten van één rij, ook al kunnen meer rijen in het drukblok liggen.",
)
SMALLER_MOMENT_GOVERNS = Text(
    "The layer holds under this moment, but not under a smaller characteristic moment just below "
    "{moment} kNm, where the method counts all holes. Decide whether that moment can occur.",
    "Der Nachweis der Trennschicht ist für dieses Moment erfüllt, nicht aber für ein kleineres "
    "charakteristisches Moment knapp unter {moment} kNm, bei dem das Verfahren alle Bohrungen "
    "ansetzt. Entscheiden Sie, ob ein solches Moment auftreten kann.",
    "De laag voldoet bij dit moment, maar niet bij een kleiner karakteristiek moment net onder "
    "{moment} kNm, waarbij de methode alle gaten meetelt. Beoordeel of dat moment kan optreden.",
)
SMALLER_MOMENT_NOT_COVERED = Text(
    "A smaller moment raises the shape factor, and there this edition’s resistance falls or its "
    "range ends. Only the loads entered were verified: decide whether smaller moments can occur.",
    "Ein kleineres Moment erhöht den Formfaktor, und dort fällt die Tragfähigkeit dieser Ausgabe "
    "oder ihr Gültigkeitsbereich endet. Nachgewiesen sind nur die eingegebenen Lasten: Entscheiden "
    "Sie, ob kleinere Momente auftreten können.",
    "Een kleiner moment verhoogt de vormfactor, en daar daalt het draagvermogen van deze uitgave "
    "of eindigt het geldigheidsgebied. Alleen de ingevoerde belastingen zijn getoetst: beoordeel "
    "of kleinere momenten kunnen optreden.",
)
NARROW_LAYER = Text(
    "The layer has a side under {least} mm, less than any table of this product. Have the "
    "manufacturer confirm the size.",
    "Die Trennschicht hat eine Seite unter {least} mm, weniger als in jeder Tabelle dieses "
    "Produkts. Lassen Sie die Größe vom Hersteller bestätigen.",
    "De laag heeft een zijde onder {least} mm, minder dan in elke tabel van dit product. Laat de "
    "maat door de fabrikant bevestigen.",
)
STEELWORK = Text(
    "Plate bending, prying, welds, bolt bending, loss of preload and condensation.",
    "Plattenbiegung, Abstützkräfte, Schweißnähte, Schraubenbiegung, Vorspannverlust und Tauwasser.",
    "Plaatbuiging, wrikkrachten, lassen, boutbuiging, verlies van voorspanning en condensatie.",
)
CONDENSATION = Text("Condensation.", "Tauwasser.", "Condensatie.")
CONDENSATION_WITHIN = Text(
    "Condensation within the insulation.",
    "Tauwasser in der Dämmung.",
    "Condensatie in de isolatie.",
)
