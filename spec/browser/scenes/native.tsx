import { Field, Form } from 'formkeel';
import { Pressable, Switch, Text, TextInput, View } from 'react-native-web';
import { Probe, record } from './probe.js';

function TextField(props) {
  return (
    <Field {...props}>
      {({ getTextInputProps, getErrorProps, error }) => (
        <View>
          <TextInput {...getTextInputProps()} />
          {error && (
            <Text {...getErrorProps()} style={{ height: 60 }}>
              {error}
            </Text>
          )}
        </View>
      )}
    </Field>
  );
}

export function NativeProfile() {
  return (
    <Form defaultValues={{ news: false }} onSubmit={(values) => record('submit', values)}>
      {({ hook, submit }) => (
        <View>
          <TextField name="name" label="Name" required />
          <TextField name="age" label="Age" rules={{ type: Number }} />
          {hook('news', { changeHandlerName: 'onValueChange' })(<Switch aria-label="News" />)}
          <Pressable role="button" onPress={submit}>
            <Text>Submit</Text>
          </Pressable>
          <Pressable role="button" onPress={() => record('cancel', true)}>
            <Text>Cancel</Text>
          </Pressable>
          <Probe />
        </View>
      )}
    </Form>
  );
}
