export { Fields } from './formkeel-zod.jsx';
export { createSchema } from './valibot.js';
