import type { ComponentProps } from 'react';
import { Pressable, StyleSheet, Switch, Text, TextInput, View } from 'react-native';
import { Form, useField, useForm } from 'formkeel';

type InputProps = { name: string; label: string } & ComponentProps<typeof TextInput>;

function Input({ name, label, ...props }: InputProps) {
  const { getTextInputProps, error } = useField(name, { label });
  return (
    <View style={styles.field}>
      <Text style={styles.label}>{label}</Text>
      <TextInput
        {...getTextInputProps()}
        {...props}
        style={[styles.input, error ? styles.invalid : null]}
      />
      <Text role="alert" style={styles.error}>
        {error}
      </Text>
    </View>
  );
}

export default function ReactNative() {
  const form = useForm({
    defaultValues: { email: '', password: '', remember: true },
    schema: { email: ['required', 'email'], password: ['required', 'minLength:8'] },
    onSubmit: ({ email }) => console.log(email),
  });

  return (
    <Form form={form} as={View} style={styles.screen}>
      <Text role="heading" style={styles.title}>
        Welcome back
      </Text>
      <Input name="email" label="Email" inputMode="email" autoCapitalize="none" />
      <Input name="password" label="Password" secureTextEntry />
      <View style={styles.row}>
        <Text style={styles.label}>Keep me signed in</Text>
        {form.hook('remember', { changeHandlerName: 'onValueChange' })(
          <Switch aria-label="Keep me signed in" />,
        )}
      </View>
      <Pressable role="button" style={styles.button} onPress={() => form.submit()}>
        <Text style={styles.buttonText}>Sign in</Text>
      </Pressable>
      <Text role="status" style={styles.status}>
        {form.isSubmitted && 'You are signed in.'}
      </Text>
    </Form>
  );
}

const styles = StyleSheet.create({
  screen: { gap: 14, padding: 24, borderRadius: 20, backgroundColor: '#fff' },
  title: { fontSize: 26, fontWeight: '700', color: '#111827' },
  field: { gap: 6 },
  label: { fontSize: 15, fontWeight: '600', color: '#111827' },
  input: {
    padding: 12,
    borderWidth: 1,
    borderColor: '#8b95a5',
    borderRadius: 12,
    fontSize: 16,
    color: '#111827',
    backgroundColor: '#fff',
  },
  invalid: { borderColor: '#b42318' },
  error: { fontSize: 14, color: '#b42318' },
  row: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between' },
  button: { alignItems: 'center', padding: 14, borderRadius: 12, backgroundColor: '#0f766e' },
  buttonText: { fontSize: 16, fontWeight: '600', color: '#fff' },
  status: { textAlign: 'center', color: '#166534' },
});
