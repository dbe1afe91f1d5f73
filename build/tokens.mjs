import { tokenizer } from 'acorn';

function tokensOf(code) {
  return [...tokenizer(code, { ecmaVersion: 'latest' })];
}

/** Rewrites code token by token. `rewrite` gives a token's new text, or undefined to keep it. */
export function rewriteTokens(code, rewrite) {
  const pieces = tokensOf(code).map(({ type, start, end, value }, at, tokens) => {
    const text = code.slice(start, end);
    return code.slice(tokens[at - 1]?.end ?? 0, start) + (rewrite(type.label, text, value) ?? text);
  });
  return pieces.join('');
}

const NEEDS_NO_SPACE = /^([,:?{}=]|=>|&&|\|\||[!=]==?)$/;

/** Drops the spaces around punctuation, and keeps line breaks and indentation. */
export function closeUp(code) {
  const isPunctuation = (token) =>
    token.type.label !== 'template' && NEEDS_NO_SPACE.test(code.slice(token.start, token.end));
  const pieces = tokensOf(code).map((token, at, tokens) => {
    const gap = code.slice(tokens[at - 1]?.end ?? 0, token.start);
    const isSpare = gap === ' ' && (isPunctuation(token) || isPunctuation(tokens[at - 1]));
    return (isSpare ? '' : gap) + code.slice(token.start, token.end);
  });
  return pieces.join('');
}
