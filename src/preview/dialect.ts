// Two spellings that Sheets accepts and Univer does not. They are rewritten as a formula enters its cell.

const SHEET = String.raw`(?:('(?:[^']|'')*'|[\w.]+)!)?`;
const RANGE = String.raw`${SHEET}(\$?\b[A-Z]{1,3}\$?\d+:\$?[A-Z]{1,3})(\$?\d+)?(?![\w(])`;
const TOKENS = new RegExp(String.raw`"[^"]*"|${RANGE}|'[^']*'|[{}();]`, 'gi');

/** Gives a range's new last row, such as `$1000`, from its sheet's name and its present one, if it has them. */
export type EndRow = (sheetName?: string, endRow?: string) => string | undefined;

/** `;` between arguments becomes `,`, and each range ends where `endRowOf` says. */
export function toUniverFormula(formula: string, endRowOf: EndRow): string {
  const open: string[] = [];
  return formula.replace(TOKENS, (token, sheet?: string, corners?: string, endRow?: string) => {
    if (corners) {
      const sheetName = sheet?.replace(/^'|'$/g, '').replaceAll("''", "'");
      return `${sheet ? `${sheet}!` : ''}${corners}${endRowOf(sheetName, endRow) ?? endRow ?? ''}`;
    }
    if (token === '(' || token === '{') open.push(token);
    else if (token === ')' || token === '}') open.pop();
    return token === ';' && open.at(-1) !== '{' ? ',' : token;
  });
}
