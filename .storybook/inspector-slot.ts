import { createContext } from 'react';

/** The element beside the story that its form's inspector is drawn into. */
export const InspectorSlot = createContext<HTMLElement | null>(null);
