// The words that head columns. They only settle what the content of a table leaves open.

const anyOf = (...lists: string[]) => {
  const pattern = new RegExp(`^(?:${lists.join('|')})(?: ?\\(.*\\))?[:：]?$`, 'iu');
  return (text = '') => text.length < 60 && pattern.test(text.replaceAll('_', ' '));
};

const GIVEN = '(?:first|given|fore) ?name|first|vorname|prénom|voornaam|förnamn|imię|имя|名';
const FAMILY =
  '(?:last|family|sur) ?name|last|nachname|apellidos?|cognome|sobrenome|achternaam|efternamn|nazwisko|фамилия|姓';
const NAME =
  '(?:(?:full|display|student|player|member|employee) ?)?names?|nom|nom(?:bre|e)s?(?: completo)?|naam|nam[an]|navn|nimi|фио|姓名|氏名|名前|이름|الاسم|שם|नाम';
const PERSON = 'student|pupil|player|member|participant|attendee|employee|guest|teacher';
const PEOPLE = `(?:${PERSON}|team)s|(?:user|team) ?names?|teilnehmer|schüler|élèves|alumnos|alunos|participantes`;
const ROLE = `${PERSON}|instructor|tutor|ta|(?:co-)?host|organi[sz]er|presenter|owner|admin|manager`;
const OTHER =
  'items?|values?|person|people|who|team|group|role|id|#|e-?mail(?: address)?|phone|department|class|section|city|country|date|day|status|notes?';
const DAY = '(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?';

export const isGivenName = anyOf(GIVEN);
export const isFamilyName = anyOf(FAMILY);
export const isName = anyOf(NAME);
/** Headings that could hardly be items, and so are known even above a single column. */
export const headsNames = anyOf(NAME, PEOPLE, `(?!first$|last$)(?:${GIVEN}|${FAMILY})`);
/** "Student" heads a column of names, and is also what a column of roles holds. */
export const isRole = anyOf(ROLE);
export const isHeading = anyOf(NAME, PEOPLE, GIVEN, FAMILY, ROLE, OTHER);
/** What stands beside a name. */
export const isDetail = anyOf(ROLE, DAY, 'yes|no|true|false|present|absent|mrs?\\.?|ms\\.?|dr\\.?');
export const isTotal = anyOf('(?:grand )?total|sum|average|points possible|summe|итого|合[计計]');
