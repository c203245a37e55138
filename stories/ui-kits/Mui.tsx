import Autocomplete from '@mui/material/Autocomplete';
import Button from '@mui/material/Button';
import FormControl from '@mui/material/FormControl';
import FormHelperText from '@mui/material/FormHelperText';
import InputLabel from '@mui/material/InputLabel';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import Stack from '@mui/material/Stack';
import TextField from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import { Form } from 'formkeel';

interface Member {
  name: string;
  role: string;
  office: string | null;
  email: string;
  days: number;
  skills: string[];
}

export default function Mui() {
  return (
    <Form<Member>
      defaultValues={{ office: null, skills: [] }}
      schema={{
        name: ['required'],
        role: ['required'],
        office: ['required'],
        email: ['required', 'email'],
        days: { type: Number, required: true, label: 'Working week' },
        skills: { required: true, message: 'Choose at least one skill.' },
      }}
      onSubmit={(member) => console.log(member)}
    >
      {({ Field, hook, errors, getFormProps, isSubmitted }) => (
        <Stack component="form" {...getFormProps()} spacing={2} className="unstyled">
          <Typography variant="h5" component="h1">
            Add a team member
          </Typography>

          {/* With hook. */}
          {hook('name')(<TextField label="Name" error={!!errors.name} helperText={errors.name} />)}
          {hook('role')(
            <TextField select label="Role" error={!!errors.role} helperText={errors.role}>
              <MenuItem value="designer">Designer</MenuItem>
              <MenuItem value="engineer">Engineer</MenuItem>
            </TextField>,
          )}
          {hook('office', { getValue: (_event, office) => office })(
            <Autocomplete
              options={['Lisbon', 'Nairobi', 'Osaka']}
              renderInput={(params) => (
                <TextField
                  {...params}
                  label="Office"
                  error={!!errors.office}
                  helperText={errors.office}
                />
              )}
            />,
          )}

          {/* With Field, which renders on its own when its error changes. */}
          <Field name="email" type="email">
            {({ getInputProps, error }) => (
              <TextField {...getInputProps()} label="Email" error={!!error} helperText={error} />
            )}
          </Field>
          <Field name="days">
            {({ getInputProps, getLabelProps, getErrorProps, error }) => (
              <FormControl error={!!error}>
                <InputLabel id={getLabelProps().id}>Working week</InputLabel>
                <Select {...getInputProps()} labelId={getLabelProps().id} label="Working week">
                  <MenuItem value={4}>Four days</MenuItem>
                  <MenuItem value={5}>Five days</MenuItem>
                </Select>
                {error && <FormHelperText {...getErrorProps()}>{error}</FormHelperText>}
              </FormControl>
            )}
          </Field>
          <Field name="skills">
            {({ getInputProps, onChange, error }) => (
              <Autocomplete
                {...getInputProps()}
                multiple
                options={['Research', 'Testing', 'Writing']}
                onChange={(_event, skills) => onChange(skills)}
                renderInput={(params) => (
                  <TextField {...params} label="Skills" error={!!error} helperText={error} />
                )}
              />
            )}
          </Field>

          <Stack direction="row" spacing={1}>
            <Button type="submit" variant="contained">
              Add member
            </Button>
            <Button type="reset">Reset</Button>
          </Stack>
          <Typography role="status">{isSubmitted && 'The member was added.'}</Typography>
        </Stack>
      )}
    </Form>
  );
}
