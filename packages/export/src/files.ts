export function dataURL(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(blob);
  });
}

export async function fetched(url: string, base?: string): Promise<Blob> {
  const response = await fetch(new URL(url, base));
  return response.ok ? response.blob() : Promise.reject(response);
}
