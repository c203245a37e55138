export { FormInspector } from './form-inspector.js';
export type { FormInspectorProps } from './form-inspector.js';
