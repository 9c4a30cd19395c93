const element = document.createElement("ramify-chart");
element.addEventListener("click", (event) => event.clientX);
element.addEventListener("charterror", (event) => event.detail.message);
element.addEventListener("itemhit", (event) => event.detail.dataIten);

export const plain: HTMLElement = element;
