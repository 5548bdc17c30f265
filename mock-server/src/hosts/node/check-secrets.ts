/** Throws if App Service could not read a secret, since it then gives the reference as the value. */
export function checkSecrets(): void {
  const [name] =
    Object.entries(process.env).find(([, value]) => value?.startsWith("@Microsoft.KeyVault(")) ??
    [];
  if (name === undefined) return;
  throw new Error(
    `${name} is a Key Vault reference that was not resolved. ` +
      "Check that the app may read the vault, and then save any change to its settings.",
  );
}
