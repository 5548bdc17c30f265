import { synonyms } from "../../language/word-list.js";
import type { Text } from "./entry.js";

/** Texts by a meaning, or by a subject's id and a meaning. */
type Language = Readonly<Record<string, Text>>;

const de: Language = {
  description: `{name} wurde kürzlich aktualisiert. | Weitere Angaben zu {name} folgen. |
    Bei Fragen zu {name} hilft {person}.`,
  plaindescription: "{note}",
  note: "Bitte bis Freitag prüfen. | Telefonisch bestätigt. | Rückruf gewünscht.",
  text: "Danke, das hilft sehr. | Passt dir Donnerstag? | Ich schaue es mir morgen an.",
  content: "Hier steht das Wichtigste in Kürze. Die Einzelheiten folgen nächste Woche.",
  reason: "Termin verschoben | Auf Wunsch des Kunden | Nicht mehr benötigt",
  error: "Der Eintrag wurde nicht gefunden. | Die Anfrage hat zu lange gedauert.",
  subject: "Termin am Donnerstag | Frage zur Rechnung | Unterlagen für morgen",
  jobtitle: "Projektleitung | Buchhaltung | Softwareentwicklung | Vertrieb | Kundendienst",
  "task name": `Besprechungsraum buchen | Monatsbericht senden | Zahnarzt anrufen | Einkaufen gehen |
    Angebot prüfen | Blumen gießen | Webseite aktualisieren | Stromrechnung bezahlen |
    Folien vorbereiten | Papier bestellen | Pass verlängern | Paket abholen`,
  "product name": `Schreibtischlampe | Rucksack | Kopfhörer | Kaffeebecher | Wolldecke | Laufschuhe |
    Trinkflasche | Geldbörse | Bratpfanne | Regenschirm | Wanduhr | Teekanne`,
  "post name": `In fünf Schritten zum Ziel | Was wir gelernt haben | Tipps für den Anfang |
    Hinter den Kulissen | Unsere Pläne für den Frühling | Ein Blick zurück | Fragen und Antworten |
    So arbeiten wir | Notizen von unterwegs | Neues aus der Werkstatt | Kleine Schritte | Ausblick`,
};

const es: Language = {
  description: `{name} se actualizó hace poco. | Pronto habrá más datos sobre {name}. |
    Para dudas sobre {name}, pregunte a {person}.`,
  plaindescription: "{note}",
  note: "Revisar antes del viernes. | Confirmado por teléfono. | Pide que le llamemos.",
  text: "Gracias, me ayuda mucho. | ¿Te viene bien el jueves? | Mañana lo miro.",
  content: "Aquí está lo más importante. Los detalles llegarán la próxima semana.",
  reason: "Cambio de fecha | A petición del cliente | Ya no hace falta",
  error: "No se encontró el registro. | La solicitud tardó demasiado.",
  subject: "Reunión del jueves | Duda sobre la factura | Documentos para mañana",
  jobtitle: "Gerente de proyectos | Contable | Analista | Comercial | Recepcionista",
  "task name": `Reservar la sala | Enviar el informe mensual | Llamar al dentista | Hacer la compra |
    Revisar la propuesta | Regar las plantas | Actualizar la web | Pagar la luz |
    Preparar la presentación | Pedir papel | Renovar el pasaporte | Recoger el paquete`,
  "product name": `Lámpara de mesa | Mochila | Auriculares | Taza de cerámica | Manta de lana |
    Zapatillas | Botella de acero | Cartera | Sartén | Paraguas | Reloj de pared | Tetera`,
  "post name": `Empezar en cinco pasos | Lo que aprendimos este año | Guía para principiantes |
    Entre bastidores | Planes para la primavera | Una mirada atrás | Preguntas y respuestas |
    Así trabajamos | Notas de viaje | Una semana en el taller | Pequeños cambios | Lo que viene`,
};

const fr: Language = {
  description: `La fiche de {name} vient d'être mise à jour. | Plus de détails sur {name} suivront. |
    Pour toute question sur {name}, contactez {person}.`,
  plaindescription: "{note}",
  note: "À vérifier avant vendredi. | Confirmé par téléphone. | Souhaite être rappelé.",
  text: "Merci, cela m'aide beaucoup. | Jeudi te convient ? | Je regarde demain.",
  content: "Voici l'essentiel en quelques mots. Les détails suivront la semaine prochaine.",
  reason: "Changement de date | À la demande du client | Plus nécessaire",
  error: "La fiche est introuvable. | La requête a pris trop de temps.",
  subject: "Réunion de jeudi | Question sur la facture | Documents pour demain",
  jobtitle: "Responsable de projet | Comptable | Analyste | Graphiste | Architecte",
  "task name": `Réserver la salle | Envoyer le rapport mensuel | Appeler le dentiste |
    Faire les courses | Relire la proposition | Arroser les plantes | Mettre le site à jour |
    Payer l'électricité | Préparer la présentation | Commander du papier |
    Renouveler le passeport | Retirer le colis`,
  "product name": `Lampe de bureau | Sac à dos | Casque sans fil | Tasse en grès | Plaid en laine |
    Chaussures de course | Gourde | Portefeuille | Poêle en fonte | Parapluie | Horloge | Théière`,
  "post name": `Débuter en cinq étapes | Ce que nous avons appris | Guide du débutant |
    Dans les coulisses | Nos projets pour le printemps | Retour sur l'été | Questions et réponses |
    Notre façon de travailler | Carnet de route | Une semaine à l'atelier | Petits pas | Et après ?`,
};

/** Our own texts in other languages. Faker has their people, places and many subjects. */
export const languages: ReadonlyMap<string, Language> = new Map(Object.entries({ de, es, fr }));

/** Common words of field and type names in other languages, and short forms, in plain English. */
const plainWords: Readonly<Record<string, string>> = {
  name: "nom nombre nome navn namn naam nazwa nazev bezeichnung nm",
  firstname: "vorname prenom fornavn voornaam imie jmeno fname",
  surname: "nachname apellido etternavn achternaam nazwisko prijmeni lname",
  title: "titel titre titulo titolo tittel tytul",
  description: "desc descr beschreibung descripcion descricao beskrivelse omschrijving opis popis",
  date: "datum fecha dato dt",
  price: "preis prix precio preco prezzo pris prijs cena",
  amount: "betrag montant importe bedrag amt",
  quantity: "menge anzahl quantite cantidad antall aantal",
  address: "adresse adres direccion endereco addr",
  street: "strasse rue calle straat ulica",
  city: "stadt ort ville ciudad cidade stad miasto mesto",
  country: "land pays pais kraj",
  phone: "telefon telefono telefone telefoon",
  year: "jahr annee jaar rok yr",
  customer: "kunde cliente klant cust",
  user: "benutzer utilisateur usuario bruker gebruiker usr",
  text: "txt",
  points: "pt pts",
  message: "msg nachricht mensaje melding",
  password: "pwd passwd passwort",
  postcode: "plz",
  image: "img pic bild imagen",
};

/** The English word for each word of another language. */
export const translations = synonyms(
  Object.fromEntries(Object.entries(plainWords).map(([english, others]) => [others, english])),
);
