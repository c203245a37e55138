export { useAutosave } from './use-autosave.js';
export type { Autosave, AutosaveOptions, AutosaveStatus } from './types.js';
