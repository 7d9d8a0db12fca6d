"""What the reader of reaction tables asks and says."""

from bearings.calc import Text

from ..reading.combinations import LEFT_OUT

# The file.
UNKNOWN_PROGRAM = Text("unknown program", "unbekanntes Programm", "onbekend programma")
NO_SIX_NUMBERS = Text(
    "This line of the support reactions does not hold a load case and six readable numbers. Print "
    "the reactions again, in a larger unit if the numbers overflow.",
    "Diese Zeile der Lagerreaktionen enthält nicht einen Lastfall und sechs lesbare Zahlen. Geben "
    "Sie die Reaktionen neu aus, bei zu langen Zahlen in einer größeren Einheit.",
    "Deze regel van de oplegreacties bevat geen belastinggeval met zes leesbare getallen. Voer de "
    "reacties opnieuw uit, bij te lange getallen in een grotere eenheid.",
)
NO_REACTIONS = Text(
    "The table of reactions has no rows.",
    "Die Tabelle der Lagerreaktionen hat keine Zeilen.",
    "De tabel met oplegreacties heeft geen rijen.",
)
NOT_AN_EXPORT = Text(
    "No table of reactions was found: a header with a node, a load case and forces, one of them "
    "named “{name}”, and no columns of a bearing.",
    "Es wurde keine Tabelle mit Lagerreaktionen gefunden: eine Kopfzeile mit Knoten, Lastfall und "
    "Kräften, darunter „{name}“, und ohne Spalten eines Lagers.",
    "Er is geen tabel met oplegreacties gevonden: een koprij met knoop, belastinggeval en "
    "krachten, waaronder ‘{name}’, en zonder kolommen van een oplegging.",
)
NO_REACTION = Text(
    "“{text}” is no reaction, and was left out.",
    "„{text}“ ist keine Lagerreaktion und wurde ausgelassen.",
    "‘{text}’ is geen oplegreactie en is weggelaten.",
)
SUMS = Text(
    "“{text}” begins sums over the supports, which were left out.",
    "Mit „{text}“ beginnen Summen über die Auflager; sie wurden ausgelassen.",
    "Bij ‘{text}’ beginnen sommen over de steunpunten; die zijn weggelaten.",
)
OTHER_TABLE = Text(
    "Another table begins here. Export the support reactions alone.",
    "Hier beginnt eine andere Tabelle. Exportieren Sie nur die Lagerreaktionen.",
    "Hier begint een andere tabel. Exporteer alleen de oplegreacties.",
)
NO_NODE = Text(
    "This row names no support. If it is the total of all supports, delete it; otherwise give it "
    "its node.",
    "Diese Zeile nennt kein Auflager. Ist sie die Summe aller Auflager, löschen Sie sie; sonst "
    "geben Sie ihr ihren Knoten.",
    "Deze rij noemt geen steunpunt. Is het het totaal van alle steunpunten, verwijder haar dan; "
    "geef haar anders haar knoop.",
)
NO_CASE = Text(
    "This row names no load case.",
    "Diese Zeile nennt keinen Lastfall.",
    "Deze rij noemt geen belastinggeval.",
)
CUT_OFF = Text(
    "This row has fewer cells than the header. The file may be cut off; export it again.",
    "Diese Zeile hat weniger Zellen als die Kopfzeile. Die Datei ist vielleicht abgeschnitten; "
    "exportieren Sie sie neu.",
    "Deze rij heeft minder cellen dan de koprij. Het bestand is misschien afgebroken; exporteer "
    "het opnieuw.",
)
TOO_LARGE = Text("The number is too large.", "Die Zahl ist zu groß.", "Het getal is te groot.")
OTHER_COLUMNS = Text(
    "Columns left out: {names}.", "Ausgelassene Spalten: {names}.", "Weggelaten kolommen: {names}."
)

# Units.
PER_METRE = Text(
    "These are reactions per metre. Only point supports are read from an export; give a strip's "
    "forces in a schedule.",
    "Das sind Reaktionen je Meter. Aus einem Export werden nur Punktlager gelesen; geben Sie die "
    "Lasten eines Streifenlagers in einer Lagerliste an.",
    "Dit zijn reacties per meter. Uit een export worden alleen puntopleggingen gelezen; geef de "
    "krachten van een strook op in een opleggingenlijst.",
)
WHICH_UNIT = {
    "kN": Text(
        "In which unit are the forces? The file names none that is sure.",
        "In welcher Einheit stehen die Kräfte? Die Datei nennt keine eindeutige.",
        "In welke eenheid staan de krachten? Het bestand noemt geen eenduidige.",
    ),
    "kNm": Text(
        "In which unit are the moments? The file names none that is sure.",
        "In welcher Einheit stehen die Momente? Die Datei nennt keine eindeutige.",
        "In welke eenheid staan de momenten? Het bestand noemt geen eenduidige.",
    ),
}
OTHER_UNIT = Text(
    "The file says {own}, so it cannot be read in {unit}.",
    "Die Datei nennt {own}; sie kann nicht in {unit} gelesen werden.",
    "Het bestand noemt {own}; het kan niet in {unit} worden gelezen.",
)

# Directions.
WHICH_VERTICAL = Text(
    "Which column is vertical: {names}?",
    "Welche Spalte ist vertikal: {names}?",
    "Welke kolom is verticaal: {names}?",
)
NO_SUCH_FORCE = Text(
    "“{name}” is none of the file’s force components. Which column is vertical: {names}?",
    "„{name}“ ist keine der Kraftkomponenten der Datei. Welche Spalte ist vertikal: {names}?",
    "‘{name}’ is geen van de krachtcomponenten in het bestand. Welke kolom is verticaal: {names}?",
)
CALLED_HORIZONTAL = Text(
    "The file calls {name} horizontal. Which column is vertical?",
    "Laut Datei ist {name} horizontal. Welche Spalte ist vertikal?",
    "Volgens het bestand is {name} horizontaal. Welke kolom is verticaal?",
)
LARGER = Text(
    "Which column is vertical? The supports together carry more along {other} than along {name}.",
    "Welche Spalte ist vertikal? Die Auflager tragen zusammen in {other} mehr als in {name}.",
    "Welke kolom is verticaal? De steunpunten dragen samen meer in {other} dan in {name}.",
)
WHICH_SIGN = Text(
    "Which sign is compression?", "Welches Vorzeichen hat Druck?", "Welk teken heeft druk?"
)
SIGN_DOUBTED = Text(
    "With this sign for compression the large forces are tension, and only what lifts off with the "
    "other sign would pass. Check which sign is compression.",
    "Mit diesem Vorzeichen für Druck sind die großen Kräfte Zug, und bestehen würde nur, was mit "
    "dem anderen Vorzeichen abhebt. Prüfen Sie, welches Vorzeichen Druck hat.",
    "Met dit teken voor druk zijn de grote krachten trek, en zou alleen voldoen wat met het andere "
    "teken loskomt. Controleer welk teken druk heeft.",
)
WHO_CARRIES = Text(
    "Who carries the horizontal force: the bearing, or something else, such as dowels?",
    "Wer trägt die Horizontalkraft: das Lager oder etwas anderes, etwa Dollen?",
    "Wie draagt de horizontale kracht: de oplegging of iets anders, zoals deuvels?",
)
ACTIONS_ELSEWHERE = Text(
    "With single actions, the horizontal force can only be carried by something else. To verify "
    "the bearing for it, export combinations.",
    "Bei einzelnen Einwirkungen kann die Horizontalkraft nur anderweitig getragen werden. Um das "
    "Lager dafür nachzuweisen, exportieren Sie Kombinationen.",
    "Bij afzonderlijke belastingen kan de horizontale kracht alleen door iets anders worden "
    "gedragen. Exporteer combinaties om de oplegging erop te toetsen.",
)

# Load cases.
WHICH_ROLE = Text(
    "What is each of these load cases: {names}? The file does not say whether they are design "
    "combinations, characteristic ones or single actions.",
    "Was ist jeder dieser Lastfälle: {names}? Die Datei sagt nicht, ob es Bemessungskombinationen, "
    "charakteristische Kombinationen oder einzelne Einwirkungen sind.",
    "Wat is elk van deze belastinggevallen: {names}? Het bestand zegt niet of het "
    "rekencombinaties, karakteristieke combinaties of afzonderlijke belastingen zijn.",
)
WHICH_TYPE = Text(
    "The file holds single actions, which will be combined to EN 1990. Of which type is each of "
    "these: {names}?",
    "Die Datei enthält einzelne Einwirkungen, die nach EN 1990 kombiniert werden. Von welcher Art "
    "ist jede davon: {names}?",
    "Het bestand bevat afzonderlijke belastingen, die volgens EN 1990 worden gecombineerd. Van "
    "welke soort is elk van deze: {names}?",
)
CONTRADICTED = Text(
    "The answer contradicts what the file says of: {names}.",
    "Die Antwort widerspricht dem, was die Datei sagt über: {names}.",
    "Het antwoord is in strijd met wat het bestand zegt over: {names}.",
)
NOTHING_COUNTS = Text(
    "No load case is left to verify a bearing with.",
    "Es bleibt kein Lastfall, mit dem sich ein Lager nachweisen ließe.",
    "Er blijft geen belastinggeval over om een oplegging mee te toetsen.",
)
WHICH_ANNEX = Text(
    "With which national annex to EN 1990 are the actions combined?",
    "Mit welchem nationalen Anhang zu EN 1990 werden die Einwirkungen kombiniert?",
    "Met welke nationale bijlage bij EN 1990 worden de belastingen gecombineerd?",
)
READ_AS = {
    "beside": Text(
        "Single actions beside combinations were left out: {names}.",
        "Einzelne Einwirkungen neben Kombinationen wurden ausgelassen: {names}.",
        "Afzonderlijke belastingen naast combinaties zijn weggelaten: {names}.",
    ),
    "no_load": Text(
        "Modal and spectrum results are no loads, and were left out: {names}.",
        "Modale Ergebnisse und Antwortspektren sind keine Lasten und wurden ausgelassen: {names}.",
        "Modale en spectrumresultaten zijn geen belastingen en zijn weggelaten: {names}.",
    ),
    "low": Text(
        "Frequent and quasi-permanent combinations count only towards the least force: {names}.",
        "Häufige und quasi-ständige Kombinationen zählen nur für die kleinste Auflast: {names}.",
        "Frequente en quasi-blijvende combinaties tellen alleen voor de kleinste kracht: {names}.",
    ),
    "service": Text(
        "Serviceability combinations of no stated level count only towards the least force: "
        "{names}.",
        "Gebrauchstauglichkeitskombinationen ohne nähere Angabe zählen nur für die kleinste "
        "Auflast: {names}.",
        "Bruikbaarheidscombinaties zonder nadere aanduiding tellen alleen voor de kleinste kracht: "
        "{names}.",
    ),
    "ignore": LEFT_OUT,
}

# Supports.
NO_SUCH_SUPPORT = Text(
    "No support is named like “{pattern}”.",
    "Kein Auflager heißt wie „{pattern}“.",
    "Geen steunpunt heet zoals ‘{pattern}’.",
)
NOT_TAKEN = Text(
    "Supports not taken: {names}.",
    "Nicht übernommene Auflager: {names}.",
    "Niet overgenomen steunpunten: {names}.",
)
NO_FORCE = Text(
    "The vertical force is missing.", "Die vertikale Kraft fehlt.", "De verticale kracht ontbreekt."
)
TWICE = Text(
    "The load case “{name}” stands twice for this support, with other values than in row {row}.",
    "Der Lastfall „{name}“ steht zweimal bei diesem Auflager, mit anderen Werten als in Zeile "
    "{row}.",
    "Het belastinggeval ‘{name}’ staat twee keer bij dit steunpunt, met andere waarden dan in rij "
    "{row}.",
)
UNTITLED_SUM = Text(
    "The load case “{name}” stands twice for this support, also in row {row}. If this row is the "
    "total of all supports, delete it; otherwise give it its node.",
    "Der Lastfall „{name}“ steht zweimal bei diesem Auflager, auch in Zeile {row}. Ist diese Zeile "
    "die Summe aller Auflager, löschen Sie sie; sonst geben Sie ihr ihren Knoten.",
    "Het belastinggeval ‘{name}’ staat twee keer bij dit steunpunt, ook in rij {row}. Is deze rij "
    "het totaal van alle steunpunten, verwijder haar dan; geef haar anders haar knoop.",
)
HALF_AN_ENVELOPE = Text(
    "The envelope “{name}” needs both its Max and its Min: either may govern, or lift off.",
    "Die Umhüllende „{name}“ braucht Max und Min: Beide können maßgebend sein oder abheben.",
    "De omhullende ‘{name}’ heeft zowel Max als Min nodig: beide kunnen maatgevend zijn of "
    "loskomen.",
)
LACKS_CASES = Text(
    "This support lacks load cases that others have: {names}. Is the export complete?",
    "Diesem Auflager fehlen Lastfälle, die andere haben: {names}. Ist der Export vollständig?",
    "Bij dit steunpunt ontbreken belastinggevallen die andere wel hebben: {names}. Is de export "
    "volledig?",
)
OUTWEIGHS = Text(
    "“{name}” presses harder than any combination at the level that is verified, so it counts "
    "too, as a characteristic value. Check what each load case is.",
    "„{name}“ drückt stärker als jede Kombination des nachgewiesenen Lastniveaus und zählt daher "
    "mit, als charakteristischer Wert. Prüfen Sie, was der jeweilige Lastfall ist.",
    "‘{name}’ drukt zwaarder dan elke combinatie op het getoetste niveau en telt daarom mee, als "
    "karakteristieke waarde. Controleer wat elk belastinggeval is.",
)
EMPTY_CELL = Text(
    "Row {row} leaves a force or moment empty that this support has elsewhere. It is read as 0.",
    "Zeile {row} lässt eine Kraft oder ein Moment leer, das dieses Auflager in anderen Zeilen hat. "
    "Gelesen wird 0.",
    "Rij {row} laat een kracht of moment leeg dat dit steunpunt in andere rijen wel heeft. Er "
    "wordt 0 gelezen.",
)
