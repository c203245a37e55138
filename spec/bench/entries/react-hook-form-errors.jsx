import * as tracked from './react-hook-form.jsx';

// Reading `isValid` makes the library check every field on each change. This form never reads it.
const hasNoErrors = (state) => Object.keys(state.errors).length === 0;

export const rowName = tracked.rowName;
export const Fields = (props) => <tracked.Fields {...props} canSave={hasNoErrors} />;
export const Rows = (props) => <tracked.Rows {...props} canSave={hasNoErrors} />;
