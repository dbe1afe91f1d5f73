import { render } from 'preact';
import { App } from './app';
import { keepFieldsSteady } from './steady-fields';

const root = document.getElementById('app') as HTMLElement;
render(<App checkSheet={root.dataset.check} />, root);
keepFieldsSteady();
