/** Made-up figures, for a first picture. */
export const SAMPLE = `region,product,revenue
North,Bread,48200
North,Pastry,31900
North,Coffee,27400
North,Cake,9800
South,Coffee,39100
South,Bread,22600
South,Cake,18300
South,Pastry,7200
East,Pastry,26800
East,Bread,17500
East,Coffee,12900
West,Coffee,21300
West,Cake,14600
West,Bread,8700
`;
