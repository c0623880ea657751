# Layout and limits
package.prefix:
- "Der Paketname beginnt nicht mit SIP_ und einer Kennung."
- "Benennen Sie es wie SIP_20260301_Amt_Referenz."
package.name:
- "Der Paketname folgt nicht dem üblichen Muster."
- "Benennen Sie es wie SIP_20260301_Amt_Referenz."
layout.missing:
- "Das fehlt im Paket."
- "Lassen Sie das Paket neu erstellen."
layout.no-package:
- "Das ist kein Paket: Es enthält weder header/ noch content/. {hint}"
- "Nennen Sie den Ordner oder die ZIP-Datei des Pakets selbst; der Name beginnt mit SIP_."
layout.stray:
- "Das gehört nicht hierher."
- "Verschieben Sie es aus dem Paket. Unterlagen gehören in content/."
layout.schema-files:
- "Die Schemadateien weichen von den 14 des Standards ab: {names}."
- "Lassen Sie das Paket neu erstellen."
layout.empty-folder:
- "Der Ordner ist leer."
- "Entfernen Sie ihn, auch aus dem Inhaltsverzeichnis."
layout.top-file:
- "Eine Datei liegt direkt in content/."
- "Verschieben Sie sie in einen Ordner."
layout.database-folder:
- "Ein Paket mit Dokumentation braucht 1_DOK und 2_DATEN; dieser Ordner fehlt oder ist leer."
- "Legen Sie die Dokumentation in 1_DOK und die Daten in 2_DATEN."
layout.siard-elsewhere:
- "Eine SIARD-Datei liegt ausserhalb von 2_DATEN. Sie wird nicht als Datenbank geprüft, und grosse Objekte daneben können umbenannt werden."
- "Liefern Sie sie in einem eigenen Paket ab, mit der Datei als 'source'."
limit.size:
- "Das Paket hat {size}; die Grenze liegt bei {limit}."
- "Vereinbaren Sie mit dem Archiv ein grösseres Paket (S_5.1-2). Mit package.split: true erhalten Sie mehrere kleinere."
limit.max-size:
- "Das Paket hat {size}, mehr als package.max_size von {limit}."
- "Erhöhen Sie package.max_size. Mit package.split: true erhalten Sie mehrere kleinere Pakete."
limit.files:
- "Das Paket hat {count} Dateien; die Grenze liegt bei {limit}."
- "Setzen Sie package.split: true."
limit.folder:
- "Der Ordner enthält {count} Dateien; die Grenze liegt bei {limit}."
- "Verteilen Sie sie auf mehrere Ordner."
limit.path:
- "Mit dem Paketnamen hat der Pfad {length} Zeichen; die Grenze liegt bei {limit}."
- "Kürzen Sie die Namen."
split.done:
- "Die Ablieferung wird auf {count} Pakete aufgeteilt."
- "Kontaktieren Sie das Archiv, bevor Sie in Teilen abliefern."
split.too-large:
- "Das Dossier '{title}' lässt sich nicht weiter teilen. Sein Paket hätte {size} und {count} Dateien; die Grenzen sind {max_size} und {max_count}."
- "Teilen Sie das Dossier in Subdossiers, oder erhöhen Sie die Grenze im Einverständnis mit dem Archiv. Eine Datenbank mit ihren grossen Objekten ist nicht teilbar."
container.unreadable:
- "Das Paket lässt sich nicht öffnen: {cause}"
- "Geben Sie den Ordner oder die ZIP-Datei des Pakets an. Wurde es übertragen, übertragen Sie es neu."
container.not-zip: "Es ist weder ein Ordner noch eine intakte ZIP-Datei ({cause})."
container.deep: "Seine Ordner sind mehr als {limit} Ebenen tief verschachtelt."
container.many: "Es hat mehr als {limit} Einträge."
container.bomb: "Entpackt hätte es eine unglaubwürdige Grösse."
container.link:
- "Das ist ein Link oder eine Spezialdatei und wird nicht geöffnet."
- "Ersetzen Sie es durch die Datei selbst."
container.unsafe:
- "Dieser ZIP-Eintrag führt aus dem Paket hinaus."
- "Entpacken Sie dieses ZIP nicht. Verlangen Sie ein neues."
container.repeated:
- "Das ZIP enthält diesen Namen zweimal."
- "Zippen Sie den obersten Ordner des Pakets und nichts anderes."
container.beside-top:
- "Das liegt neben dem obersten Ordner des Pakets."
- "Zippen Sie den obersten Ordner des Pakets und nichts anderes."
container.no-top-folder:
- "Das ZIP hat keinen obersten Ordner."
- "Zippen Sie den obersten Ordner des Pakets und nichts anderes."
container.other-name:
- "Der oberste Ordner heisst nicht wie die ZIP-Datei."
- "Geben Sie beiden denselben Namen."
container.encrypted:
- "Dieser ZIP-Eintrag ist verschlüsselt."
- "Zippen Sie das Paket ohne Passwort."
container.method:
- "Dieser ZIP-Eintrag ist anders als mit Deflate komprimiert."
- "Zippen Sie das Paket mit den Standardeinstellungen."
container.header:
- "Der Kopf dieses ZIP-Eintrags widerspricht dem Verzeichnis der ZIP-Datei; manche Programme können ihn darum nicht entpacken."
- "Wurde die ZIP-Datei übertragen, übertragen Sie sie erneut. Sonst lassen Sie sie neu erstellen."
container.descriptor:
- "Dieser unkomprimierte ZIP-Eintrag hat einen Data Descriptor, den Java nicht als Datenstrom lesen kann."
- "Zippen Sie das Paket mit einem anderen Programm."
gever.1: "Jedes Dossier sollte einen eigenen Ordner haben. Geteilte Ordner: {count}."
gever.2: "Ordner sollten wie d000001 heissen. Abweichend: {count}."
gever.3: "Dateien sollten wie p000001.pdf heissen. Abweichend: {count}."
gever.4: "Dossierordner sollten direkt in content/ liegen. Tiefer liegende Dossiers: {count}."
layout.reserved:
- "Mit einer Datei dieses Namens hält das Bundesarchiv das Paket für eine Digitalisierung."
- "Benennen Sie die Datei um."
