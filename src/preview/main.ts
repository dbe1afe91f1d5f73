import { IUndoRedoService } from '@univerjs/core';
import { registerFunctions } from './custom-functions';
import { createGrid, fitRowsToResults } from './grid';
import { showMessages } from './messages';
import { byId, createPage } from './page';
import { loadScript } from './script';
import { createScriptRun } from './script-run';
import { createServices } from './services';
import { addSortMenu } from './sort';

async function builtFile(name: string): Promise<string> {
  return (await fetch(`apps-script/${name}`)).text();
}

const [code, sidebar] = await Promise.all(['Code.js', 'Sidebar.html'].map(builtFile));
const script = loadScript(code);
const call = (name: string, args: unknown[] = []): unknown => script.call(name, args, services);
const grid = createGrid(byId('grid'));
const page = createPage(call, createScriptRun(script.names, call));
const services = createServices(grid, page, { Sidebar: sidebar });

call('onOpen');
call('openExplainer');
grid.api.addEvent(grid.api.Event.LifeCycleChanged, ({ stage }) => {
  if (stage !== grid.api.Enum.LifecycleStages.Rendered) return;
  registerFunctions(grid.injector, script, showMessages(grid, page));
  fitRowsToResults(grid);
  addSortMenu(grid);
  call('insertExampleSheet');
  grid.injector.get(IUndoRedoService).clearUndoRedo(grid.workbook.getId());
  // For the browser's console, and for tests.
  Object.assign(window, { univerAPI: grid.api });
});
