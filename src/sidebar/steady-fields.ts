// What is above a field changes with each key. The page scrolls by as much, so that the field stays where it is.

function holdInPlace(field: HTMLInputElement): void {
  const panel = field.closest<HTMLElement>('[role=tabpanel]');
  const wantedPx = field.getBoundingClientRect().top;
  function restore(): void {
    if (!field.isConnected || !panel) return;
    const shiftPx = field.getBoundingClientRect().top - wantedPx;
    // A page can scroll only as far as it is long.
    panel.style.minHeight = `${window.innerHeight - panel.getBoundingClientRect().top + shiftPx}px`;
    if (shiftPx !== 0) window.scrollBy(0, field.getBoundingClientRect().top - wantedPx);
  }
  const changes = new MutationObserver(restore);
  changes.observe(document.body, { childList: true, characterData: true, subtree: true });
  requestAnimationFrame(() => {
    changes.disconnect();
    restore();
  });
}

export function keepFieldsSteady(): void {
  const onInput = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement && target.type === 'text') holdInPlace(target);
  };
  document.addEventListener('input', onInput, { capture: true });
}
