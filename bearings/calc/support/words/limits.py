from ...text import Text

OWN = Text(" (own rule)", " (eigene Regel)", " (eigen regel)")

TOO_SMALL = Text(
    "At this thickness the method starts at {least} mm{own}. Choose a larger bearing.{more}",
    "Bei dieser Dicke gilt das Verfahren ab {least} mm{own}. Wählen Sie ein größeres Lager.{more}",
    "Bij deze dikte geldt de methode vanaf {least} mm{own}. Kies een grotere oplegging.{more}",
)
BEYOND_TABLES = Text(
    "This size lies beyond the data sheet’s tables. The formulas were applied; have the "
    "manufacturer confirm the size.",
    "Diese Größe liegt außerhalb der Tabellen des Datenblatts. Die Formeln wurden angewendet; "
    "lassen Sie die Größe vom Hersteller bestätigen.",
    "Deze maat valt buiten de tabellen van het datablad. De formules zijn toegepast; laat de maat "
    "door de fabrikant bevestigen.",
)
ONE_CENTRAL_HOLE = Text(
    "For a circle the method covers one central hole. Choose a rectangle for more.",
    "Für runde Lager gilt das Verfahren mit einer mittigen Bohrung. Wählen Sie für mehrere ein "
    "Rechteck.",
    "Voor een cirkel geldt de methode met één centraal boorgat. Kies voor meer gaten een "
    "rechthoek.",
)
LARGE_HOLES = Text(
    "The holes take more than 10 % of the plan area.",
    "Die Bohrungen nehmen mehr als 10 % der Grundfläche ein.",
    "De boorgaten beslaan meer dan 10 % van het oppervlak.",
)
LARGE_HOLES_IGNORED = Text(
    "The holes take more than 10 % of the plan area, and this product’s resistance takes no "
    "account of holes (own rule). Choose a larger bearing or smaller holes.",
    "Die Bohrungen nehmen mehr als 10 % der Grundfläche ein, und die Tragfähigkeit dieses Produkts "
    "berücksichtigt Bohrungen nicht (eigene Regel). Wählen Sie ein größeres Lager oder kleinere "
    "Bohrungen.",
    "De boorgaten beslaan meer dan 10 % van het oppervlak, en het draagvermogen van dit product "
    "houdt geen rekening met gaten (eigen regel). Kies een grotere oplegging of kleinere gaten.",
)
TAKES_NO_ROTATION = Text(
    "This product is too stiff to take a rotation. Choose a softer one.",
    "Dieses Produkt ist zu steif, um Verdrehungen aufzunehmen. Wählen Sie ein weicheres.",
    "Dit product is te stijf om rotaties op te nemen. Kies een zachter product.",
)
TAKES_NO_MOVEMENT = Text(
    "This product is too stiff to take a movement or a horizontal force. Choose a softer one.",
    "Dieses Produkt ist zu steif, um Verschiebungen oder Horizontalkräfte aufzunehmen. Wählen Sie "
    "ein weicheres.",
    "Dit product is te stijf om verplaatsingen of horizontale krachten op te nemen. Kies een "
    "zachter product.",
)
NO_ROTATION_RULE = Text(
    "The source of this edition gives no rule for a rotation. Choose another product, or ask the "
    "manufacturer.",
    "Die Quelle dieser Ausgabe enthält keine Regel für Verdrehungen. Wählen Sie ein anderes "
    "Produkt oder fragen Sie den Hersteller.",
    "De bron van deze uitgave geeft geen regel voor rotaties. Kies een ander product of raadpleeg "
    "de fabrikant.",
)
NO_MOVEMENT_RULE = Text(
    "The source of this edition gives no rule for a movement or a horizontal force. Choose another "
    "product, or ask the manufacturer.",
    "Die Quelle dieser Ausgabe enthält keine Regel für Verschiebungen oder Horizontalkräfte. "
    "Wählen Sie ein anderes Produkt oder fragen Sie den Hersteller.",
    "De bron van deze uitgave geeft geen regel voor verplaatsingen of horizontale krachten. Kies "
    "een ander product of raadpleeg de fabrikant.",
)
NO_FORCE_RULE = Text(
    "A horizontal force needs the shear stiffness and a least pressure against slip, and the "
    "source of this edition does not give both. Carry the force by other means, or choose another "
    "product.",
    "Eine Horizontalkraft erfordert die Schubfedersteife und einen Mindestdruck gegen "
    "Durchrutschen; die Quelle dieser Ausgabe gibt nicht beides an. Leiten Sie die Kraft anders ab "
    "oder wählen Sie ein anderes Produkt.",
    "Een horizontale kracht vereist de schuifstijfheid en een minimale druk tegen doorglijden; de "
    "bron van deze uitgave geeft niet beide. Draag de kracht anders af of kies een ander product.",
)
