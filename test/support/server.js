import { spawn } from 'node:child_process';

/** Starts `preview` and waits for the address that it prints. */
export function startServer(cli = 'dist/cli.js', port = 0) {
  const child = spawn(process.execPath, [cli, 'preview', '--port', String(port)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    child.on('exit', (code) => reject(new Error(`The preview ended with code ${code}.`)));
    child.stdout.on('data', (text) => {
      const [address] = /http:\S+/.exec(text) ?? [];
      if (address) resolve({ address, stop: () => child.kill() });
    });
  });
}
