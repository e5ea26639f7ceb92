<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up for tests. -->
<Earth_Explorer_File>
<Earth_Explorer_Header><Variable_Header><SPH><SST_PSO_2><SST_PCV_2>
<Time_Information><GPS_Time><Start><Gregorian><Year>2013</Year><Month>9</Month><Day_of_Month>1</Day_of_Month><Hour>21</Hour><Minute>0</Minute><Second>0</Second></Gregorian></Start></GPS_Time>
<Time_Step_Size>1</Time_Step_Size></Time_Information><RMS_of_Unit_Weight>0.002</RMS_of_Unit_Weight>
</SST_PCV_2></SST_PSO_2></SPH></Variable_Header></Earth_Explorer_Header>
<Data_Block><SST_PSO_2>
<SST_PKI_2><List_of_SP3c_Records>
<SP3c_Record><Time_Information><GPS_Time><Start><Gregorian><Year>2013</Year><Month>9</Month><Day_of_Month>1</Day_of_Month><Hour>21</Hour><Minute>0</Minute><Second>0</Second></Gregorian></Start></GPS_Time></Time_Information>
<List_of_Satellite_IDs><L15><Position><X>0</X><Y>0</Y><Z>0</Z></Position></L15></List_of_Satellite_IDs></SP3c_Record>
<SP3c_Record><Time_Information><GPS_Time><Start><Gregorian><Year>2013</Year><Month>9</Month><Day_of_Month>1</Day_of_Month><Hour>21</Hour><Minute>0</Minute><Second>0.9995</Second></Gregorian></Start></GPS_Time></Time_Information>
<List_of_Satellite_IDs><L15><Position><X>-5077.5</X><Y>1587.0</Y><Z>3904.25</Z></Position></L15></List_of_Satellite_IDs></SP3c_Record>
</List_of_SP3c_Records></SST_PKI_2>
<SST_PRD_2><List_of_SP3c_Records>
<SP3c_Record><Time_Information><GPS_Time><Start><Gregorian><Year>2013</Year><Month>9</Month><Day_of_Month>1</Day_of_Month><Hour>21</Hour><Minute>0</Minute><Second>0</Second></Gregorian></Start></GPS_Time></Time_Information>
<List_of_Satellite_IDs><L15><Position><X>-5073.5</X><Y>1584.25</Y><Z>3910.5</Z></Position><Velocity><X>-39160</X><Y>27840</Y><Z>-61950</Z></Velocity></L15></List_of_Satellite_IDs></SP3c_Record>
</List_of_SP3c_Records></SST_PRD_2>
<SST_PCV_2><List_of_Covariance_Records>
<Covariance_Record row="4" column="1">0.1</Covariance_Record>
<Covariance_Record row="4" column="4">1</Covariance_Record>
<Covariance_Record row="5" column="4">0.5</Covariance_Record>
<Covariance_Record row="5" column="5">4</Covariance_Record>
<Covariance_Record row="6" column="4">-0.25</Covariance_Record>
<Covariance_Record row="6" column="5">0.75</Covariance_Record>
<Covariance_Record row="6" column="6">9</Covariance_Record>
</List_of_Covariance_Records></SST_PCV_2>
</SST_PSO_2></Data_Block>
</Earth_Explorer_File>
