// Text as it stands while someone is still typing it.

const IN_QUOTES = /^\s*["“”](.*?)["“”]?\s*$/;
/** As in "4." on the way to 4.25, and "$25," on the way to $25,000. */
const OPEN_NUMBER = /^([^a-z\d]{0,3}\d(?:[\d.,]*\d)?)[.,](?=\s*%|\s*$|\s+[a-z])/i;

/** What a field's text is read as. Our messages show examples in quotes, so people type those too. */
export function tidyTyped(text: string): string {
  return text.replace(IN_QUOTES, '$1').replace(OPEN_NUMBER, '$1');
}

/** A message is written for a formula, where text needs quotes. A field needs none. */
export function forField(message: string): string {
  return message.replace(/ in quotes/g, '');
}
