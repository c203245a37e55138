import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { connectToMarionette } from './marionette.mjs';
import { privateHome, start, temporaryFolder } from './processes.mjs';
import { until } from './until.mjs';

const preferences = {
  // Firefox picks a free port, and writes it into the profile.
  'marionette.port': 0,

  // Nothing leaves the machine.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,

  // Nothing of the browser's own takes the focus or a key.
  'browser.aboutwelcome.enabled': false,
  'browser.formfill.enable': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.startup.page': 0,
  'signon.rememberSignons': false,
  'termsofuse.bypassNotification': true,
};

const commands = {
  actions: 'PerformActions',
  back: 'Back',
  closeWindow: 'CloseWindow',
  endClicks: 'ReleaseActions',
  execute: 'ExecuteScript',
  navigate: 'Navigate',
  newWindow: 'NewWindow',
  refresh: 'Refresh',
  sendKeys: 'ElementSendKeys',
  switchToWindow: 'SwitchToWindow',
};

function send(request, command, parameters) {
  if (command !== 'repeatKey') return request(`WebDriver:${commands[command]}`, parameters);
  return send(request, 'actions', {
    actions: [{ type: 'key', id: 'keys', actions: [parameters] }],
  });
}

function findFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const isInstalled = (name) => folders.some((folder) => existsSync(join(folder, name)));
  return process.env.FIREFOX_PATH || (isInstalled('firefox-esr') ? 'firefox-esr' : 'firefox');
}

function createProfile(more) {
  const profile = temporaryFolder();
  const lines = Object.entries({ ...preferences, ...more }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return profile;
}

/** Starts Firefox with a new profile. Resolves to a driver, as described in browser.mjs. */
export async function startFirefox({ env, headless = true, preferences: more } = {}) {
  const profile = createProfile(more);
  const args = ['--marionette', '--no-remote', '--profile', profile];
  const firefox = await start(findFirefox(), headless ? ['--headless', ...args] : args, {
    env: { ...privateHome(), MOZ_CRASHREPORTER_DISABLE: '1', ...env },
  });
  try {
    const portFile = join(profile, 'MarionetteActivePort');
    const readPort = () => existsSync(portFile) && Number(readFileSync(portFile, 'utf8'));
    const port = await until(() => firefox.assertRunning() ?? readPort(), 'Firefox', 90_000);
    const request = await connectToMarionette(port);
    await request('WebDriver:NewSession');
    return {
      firstWindow: await request('WebDriver:GetWindowHandle'),
      send: (command, parameters) => send(request, command, parameters),
      stop: firefox.stop,
    };
  } catch (error) {
    await firefox.stop();
    throw error;
  }
}
