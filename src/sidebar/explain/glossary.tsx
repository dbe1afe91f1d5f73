import type { JSX } from 'preact';

export function Glossary(): JSX.Element {
  return (
    <details>
      <summary>Terms and common mistakes</summary>
      <dl>
        <dt>Nominal rate</dt>
        <dd>The stated yearly rate, before compounding. Also called the interest, dividend or gross rate.</dd>
        <dt>APR</dt>
        <dd>
          A loan’s yearly rate with certain fees. In the US it is nominal; in the UK and EU it is already effective.
        </dd>
        <dt>APY, EAR, AER</dt>
        <dd>Names for the effective annual yield (EAY): what a year really adds, compounding included.</dd>
      </dl>
      <h3>Common mistakes</h3>
      <ul>
        <li>Comparing one offer’s stated rate with another’s APY.</li>
        <li>Compounding an APY a second time.</li>
        <li>Typing 5 in a cell for 5%. There, 5 means 500%.</li>
        <li>Taking 1% a month for 12% a year. It is 12.68%.</li>
      </ul>
    </details>
  );
}
